package org.entrosol.internal.cli;

/** Which of the standard streams are terminals. */
record Terminals(boolean in, boolean out, boolean err) {
    static final Terminals NONE = new Terminals(false, false, false);

    /** Java cannot ask about one stream, so the launcher lists the terminals' descriptors, as in {@code 02}. */
    static Terminals ofThisProcess() {
        String listed = System.getProperty("entrosol.terminals");
        if (listed == null) {
            boolean console = hasConsole();
            return new Terminals(console, console, console);
        }
        return new Terminals(listed.contains("0"), listed.contains("1"), listed.contains("2"));
    }

    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, and are excluded here.
    private static boolean hasConsole() {
        int release = Runtime.version().feature();
        return (release < 22 || release > 24) && System.console() != null;
    }
}

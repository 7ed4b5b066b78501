package org.entrosol.internal.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.entrosol.internal.core.Spelling;
import org.entrosol.internal.core.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Starts the command that the first argument names. Only that one is set up, as setting up all takes too long. */
public final class Main {
    static final List<String> COMMANDS =
            List.of("estimate", "screen", "explain", "evaluate", "calibrate", "papers", "columns");

    private Main() {}

    private static @Nullable Callable<Integer> command(String name, Streams streams) {
        return switch (name) {
            case "estimate" -> new EstimateCommand(streams);
            case "screen" -> new ScreenCommand(streams);
            case "explain" -> new ExplainCommand(streams);
            case "evaluate" -> new EvaluateCommand(streams);
            case "calibrate" -> new CalibrateCommand(streams);
            case "papers" -> new PapersCommand(streams);
            case "columns" -> new ColumnsCommand(streams);
            default -> null;
        };
    }

    public static void main(String[] args) {
        prepareProcess();
        Preloader.start();
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // Whatever a library prints must stay out of the results.
        System.setOut(err);
        Streams streams = new Streams(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                err,
                Terminals.ofThisProcess());
        System.exit(run(args, streams));
    }

    /** Sets the system properties that the commands run under. */
    public static void prepareProcess() {
        // CDK warns on standard error about records that our rows already report on.
        System.setProperty("cdk.logging.level", "fatal");
        System.setProperty("java.awt.headless", "true");
        // These spare picocli from loading classes that no option of ours needs.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
    }

    /** Runs a command line on streams that are no terminals, and returns its exit code. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return run(args, new Streams(in, out, new PrintStream(err, true, StandardCharsets.UTF_8), Terminals.NONE));
    }

    static int run(String[] args, Streams streams) {
        try {
            return dispatch(args, streams);
        } catch (Exception | OutOfMemoryError | StackOverflowError e) {
            return Failures.report(e, streams);
        }
    }

    /** Returns the whole command tree, for the overview and for shell completion. */
    static CommandLine allCommands(Streams streams) {
        CommandLine root = new CommandLine(new Overview());
        for (String name : COMMANDS) {
            Callable<Integer> command = command(name, streams);
            if (command != null) {
                root.addSubcommand(name, configure(command));
            }
        }
        return root;
    }

    private static int dispatch(String[] args, Streams streams) throws Exception {
        if (args.length == 0) {
            allCommands(streams).usage(streams.err());
            return Failures.USAGE;
        }
        if (args[0].equals("help") && args.length > 1) {
            return dispatch(new String[] {args[1], "--help"}, streams);
        }
        switch (args[0]) {
            case "help", "--help", "-h" -> printHelp(allCommands(streams), streams);
            case "--version", "-V" -> streams.print(Overview.version() + "\n");
            default -> {
                return execute(args[0], Arrays.copyOfRange(args, 1, args.length), streams);
            }
        }
        return 0;
    }

    private static int execute(String name, String[] args, Streams streams) throws Exception {
        Callable<Integer> command = command(name, streams);
        if (command == null) {
            throw new UsageException(
                    "unknown command '" + name + "'" + Spelling.hint(name, COMMANDS) + "; see entrosol --help");
        }
        if (command instanceof TakesOperands plain && hasNoOption(args)) {
            plain.setOperands(List.of(args));
            return command.call();
        }
        CommandLine line = configure(command).setCommandName("entrosol " + name);
        ParseResult parsed = line.parseArgs(args);
        if (parsed.isUsageHelpRequested()) {
            printHelp(line, streams);
            return 0;
        }
        return command.call();
    }

    private static boolean hasNoOption(String[] args) {
        for (String arg : args) {
            if (arg.startsWith("-")) {
                return false;
            }
        }
        return true;
    }

    private static CommandLine configure(Callable<Integer> command) {
        CommandLine line = new CommandLine(command)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28);
        line.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false);
        return line;
    }

    private static void printHelp(CommandLine line, Streams streams) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(streams.out(), StandardCharsets.UTF_8));
        line.usage(out, CommandLine.Help.Ansi.OFF);
        out.flush();
    }
}

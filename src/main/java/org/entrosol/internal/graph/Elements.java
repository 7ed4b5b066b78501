package org.entrosol.internal.graph;

/** Atomic numbers, symbols and standard atomic weights (IUPAC), held here so that the graph needs no toolkit. */
public final class Elements {
    public static final int H = 1;
    public static final int B = 5;
    public static final int C = 6;
    public static final int N = 7;
    public static final int O = 8;
    public static final int F = 9;
    public static final int NE = 10;
    public static final int SI = 14;
    public static final int P = 15;
    public static final int S = 16;
    public static final int CL = 17;
    public static final int AS = 33;
    public static final int SE = 34;
    public static final int BR = 35;
    public static final int I = 53;
    public static final int LAST = 118;

    static final long DEUTERIUM_MICRO_DALTONS = 2_014_102;
    static final long TRITIUM_MICRO_DALTONS = 3_016_049;

    /** Symbol and weight, by atomic number. An element with no stable isotope has its longest-lived one's mass. */
    private static final String TABLE = """
            H 1.008 He 4.0026 Li 6.94 Be 9.0122 B 10.81 C 12.011 N 14.007 O 15.999 F 18.998 Ne 20.180 \
            Na 22.990 Mg 24.305 Al 26.982 Si 28.085 P 30.974 S 32.06 Cl 35.45 Ar 39.948 K 39.098 Ca 40.078 \
            Sc 44.956 Ti 47.867 V 50.942 Cr 51.996 Mn 54.938 Fe 55.845 Co 58.933 Ni 58.693 Cu 63.546 Zn 65.38 \
            Ga 69.723 Ge 72.630 As 74.922 Se 78.971 Br 79.904 Kr 83.798 Rb 85.468 Sr 87.62 Y 88.906 Zr 91.224 \
            Nb 92.906 Mo 95.95 Tc 98 Ru 101.07 Rh 102.91 Pd 106.42 Ag 107.87 Cd 112.41 In 114.82 Sn 118.71 \
            Sb 121.76 Te 127.60 I 126.904 Xe 131.29 Cs 132.91 Ba 137.33 La 138.91 Ce 140.12 Pr 140.91 Nd 144.24 \
            Pm 145 Sm 150.36 Eu 151.96 Gd 157.25 Tb 158.93 Dy 162.50 Ho 164.93 Er 167.26 Tm 168.93 Yb 173.05 \
            Lu 174.97 Hf 178.49 Ta 180.95 W 183.84 Re 186.21 Os 190.23 Ir 192.22 Pt 195.08 Au 196.97 Hg 200.59 \
            Tl 204.38 Pb 207.2 Bi 208.98 Po 209 At 210 Rn 222 Fr 223 Ra 226 Ac 227 Th 232.04 \
            Pa 231.04 U 238.03 Np 237 Pu 244 Am 243 Cm 247 Bk 247 Cf 251 Es 252 Fm 257 \
            Md 258 No 259 Lr 266 Rf 267 Db 268 Sg 269 Bh 270 Hs 269 Mt 278 Ds 281 \
            Rg 282 Cn 285 Nh 286 Fl 289 Mc 290 Lv 293 Ts 294 Og 294""";

    private static final String[] SYMBOLS = new String[LAST + 1];
    private static final long[] MICRO_DALTONS = new long[LAST + 1];
    private static final int[] VALENCE_ELECTRONS = new int[LAST + 1];
    private static final int LETTERS = 26;
    private static final byte[] BY_LETTERS = new byte[LETTERS * (LETTERS + 1)];

    static {
        String[] words = TABLE.split(" ", -1);
        for (int element = 1; element <= LAST; element++) {
            SYMBOLS[element] = words[2 * element - 2];
            MICRO_DALTONS[element] = Math.round(1e6 * Double.parseDouble(words[2 * element - 1]));
            VALENCE_ELECTRONS[element] = outerElectrons(element);
            String letters = SYMBOLS[element].concat(" ");
            BY_LETTERS[letterIndex(letters.charAt(0), letters.charAt(1))] = (byte) element;
        }
    }

    private Elements() {}

    public static String symbol(int element) {
        return SYMBOLS[element];
    }

    /** Returns the atomic number for a symbol in its proper case, or 0 if there is none. */
    public static int number(String symbol) {
        return switch (symbol.length()) {
            case 1 -> number(symbol.charAt(0), ' ');
            case 2 -> number(symbol.charAt(0), symbol.charAt(1));
            default -> 0;
        };
    }

    /** Returns the atomic number for a symbol's two letters, or 0. The second is a space if there is only one. */
    public static int number(char first, char second) {
        boolean letters = first >= 'A' && first <= 'Z' && (second == ' ' || (second >= 'a' && second <= 'z'));
        return letters ? BY_LETTERS[letterIndex(first, second)] : 0;
    }

    private static int letterIndex(char first, char second) {
        return (first - 'A') * (LETTERS + 1) + (second == ' ' ? LETTERS : second - 'a');
    }

    /** Returns whether the element is a metal. The metalloids B, Si, Ge, As, Sb and Te are not. */
    public static boolean isMetal(int element) {
        return VALENCE_ELECTRONS[element] == 0;
    }

    /** Returns whether the element is an alkali or alkaline-earth metal. */
    public static boolean isAlkaliOrAlkalineEarth(int element) {
        return switch (element) {
            case 3, 4, 11, 12, 19, 20, 37, 38, 55, 56, 87, 88 -> true;
            default -> false;
        };
    }

    /** Returns the number of outer electrons of a non-metal or metalloid, and 0 for a metal. */
    public static int valenceElectrons(int element) {
        return VALENCE_ELECTRONS[element];
    }

    private static int outerElectrons(int element) {
        return switch (element) {
            case H -> 1;
            case 2 -> 2;
            case B -> 3;
            case C, SI, 32 -> 4;
            case N, P, AS, 51 -> 5;
            case O, S, SE, 52 -> 6;
            case F, CL, BR, I, 85 -> 7;
            case NE, 18, 36, 54, 86 -> 8;
            default -> 0;
        };
    }

    /**
     * Returns the number of bonds that gives a non-metal of this charge a full shell, or none to spare: 4 for C and
     * N+, 3 for B, C+ and C−, 0 for H+ and Cl−. It is negative for a charge that the element cannot carry.
     */
    public static int usualValence(int element, int charge) {
        int electrons = valenceElectrons(element) - charge;
        return Math.min(electrons, (element < B ? 2 : 8) - electrons);
    }

    /** Returns an atom's mass. That of a labelled atom is taken as its mass number. */
    static long microDaltons(int element, int massNumber) {
        return massNumber == 0 ? MICRO_DALTONS[element] : 1_000_000L * massNumber;
    }
}

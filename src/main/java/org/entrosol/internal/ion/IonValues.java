package org.entrosol.internal.ion;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.entrosol.internal.equation.AbdelHalim;
import org.entrosol.internal.equation.Cobble;
import org.entrosol.internal.equation.Davies;

/**
 * The values of an ion, a salt, a complex or a weak acid. Entropies are in J/(mol K) and energies in kJ/mol; NaN is a
 * value that does not apply. Only this package fills one in, and it does not change once it has been handed out.
 */
public final class IonValues {
    /** The values of a structure to which no method applies. */
    public static final IonValues NONE = new IonValues();

    private final Set<IonFlag> flags = EnumSet.noneOf(IonFlag.class);
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<IonWorking> workings = new ArrayList<>();
    private String method = "";
    private int charge;
    private double aqueousEntropy = Double.NaN;
    private double hydrationEntropy = Double.NaN;
    private double hydrationFreeEnergy = Double.NaN;
    private double acidEntropy = Double.NaN;
    private double ionizationEntropy = Double.NaN;
    private double logGamma = Double.NaN;
    private double ionicStrength = Double.NaN;
    private double meanSquaredCharge = Double.NaN;

    IonValues() {}

    static IonValues ofIon(String method, int charge, double aqueousEntropy) {
        IonValues values = new IonValues();
        values.method = method;
        values.charge = charge;
        values.aqueousEntropy = aqueousEntropy;
        return values;
    }

    static IonValues ofAcid(String method, double acidEntropy) {
        IonValues values = new IonValues();
        values.method = method;
        values.acidEntropy = acidEntropy;
        return values;
    }

    static IonValues uncovered(String reason) {
        return new IonValues().flag(IonFlag.ION_NOT_COVERED).note(reason);
    }

    static IonValues beyondCobbleRange(String label) {
        return uncovered(label + " is beyond Cobble's aqueous equation, which holds up to N = " + Cobble.LARGEST_N);
    }

    IonValues hydration(double entropy, double freeEnergy) {
        hydrationEntropy = entropy;
        hydrationFreeEnergy = freeEnergy;
        return this;
    }

    IonValues ionization(double entropy) {
        ionizationEntropy = entropy;
        return this;
    }

    IonValues working(IonWorking working) {
        workings.add(working);
        return this;
    }

    /** Adds the interaction of a salt's ions to its free energy. */
    void interact(int ions, double logOfGamma) {
        logGamma = logOfGamma;
        hydrationFreeEnergy += AbdelHalim.interactionKj(ions, logOfGamma);
    }

    /** Adds the interaction that Davies's equation gives. */
    void interactAt(int ions, double meanSquare, double strength) {
        meanSquaredCharge = meanSquare;
        ionicStrength = strength;
        interact(ions, Davies.logGamma(meanSquare, strength));
        flagIf(strength > Davies.HIGHEST_IONIC_STRENGTH, IonFlag.BEYOND_DAVIES_RANGE);
    }

    IonValues flag(IonFlag flag) {
        return flagIf(true, flag);
    }

    IonValues flagIf(boolean condition, IonFlag flag) {
        if (condition) {
            flags.add(flag);
        }
        return this;
    }

    IonValues note(String note) {
        notes.add(note);
        return this;
    }

    /** Takes over the flags, notes and workings of a part. */
    void adopt(IonValues part) {
        flags.addAll(part.flags);
        notes.addAll(part.notes);
        workings.addAll(part.workings);
    }

    boolean hasEntropy() {
        return !Double.isNaN(aqueousEntropy);
    }

    /** Returns the entropy in water on the conventional scale, S(H+) = 0. */
    public double aqueousEntropy() {
        return aqueousEntropy;
    }

    public double absoluteEntropy() {
        return aqueousEntropy + AbdelHalim.PROTON_J_MOL_K * charge;
    }

    /** Returns the papers used and any reference ion, or nothing. */
    public String method() {
        return method;
    }

    public double hydrationEntropy() {
        return hydrationEntropy;
    }

    public double hydrationFreeEnergy() {
        return hydrationFreeEnergy;
    }

    public double hydrationEnthalpy() {
        return AbdelHalim.enthalpyKj(hydrationFreeEnergy, hydrationEntropy);
    }

    /** Returns the entropy in water of an undissociated weak acid. */
    public double acidEntropy() {
        return acidEntropy;
    }

    /** Returns the entropy of losing the next proton. */
    public double ionizationEntropy() {
        return ionizationEntropy;
    }

    /** Returns the working of each solute that has a value, repeats included. */
    public List<IonWorking> workings() {
        return List.copyOf(workings);
    }

    /** Returns log10 γ, if the free energy includes the interaction of a salt's ions. */
    public double logGamma() {
        return logGamma;
    }

    /** Returns the ionic strength in mol/kg, if Davies's equation was used. */
    public double ionicStrength() {
        return ionicStrength;
    }

    /** Returns |z+ z−|, if Davies's equation was used. */
    public double meanSquaredCharge() {
        return meanSquaredCharge;
    }

    public List<IonFlag> flags() {
        return List.copyOf(flags);
    }

    /** Returns why a value is missing or an input was not used, or nothing. */
    public String message() {
        return String.join("; ", notes);
    }
}

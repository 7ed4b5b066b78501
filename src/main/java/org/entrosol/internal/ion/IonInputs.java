package org.entrosol.internal.ion;

/**
 * What the user gave; each is NaN if absent.
 *
 * @param r12 in Å, from an oxy-anion's central atom to oxygen
 * @param radius in Å, of a monatomic ion
 * @param gamma the mean activity coefficient of a salt
 * @param molality of a salt, in mol/kg
 * @param vm in cm³/mol, of a whole complex or of a carboxylate's neutral acid; a measurement, never an estimate
 */
public record IonInputs(double r12, double radius, double gamma, double molality, double vm) {
    public static final IonInputs NONE = new IonInputs(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
}

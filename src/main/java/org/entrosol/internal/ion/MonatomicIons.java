package org.entrosol.internal.ion;

import org.entrosol.internal.equation.AbdelHalim;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/** Monatomic ions by Abdel-Halim's equations, with crystal radii in Å. */
final class MonatomicIons {
    private static final String METHOD = "Abdel-Halim";

    /** The ions of the paper, with Pauling's radii. */
    private static final NamedNumbers TESTED = new NamedNumbers("""
            Li(+) 0.60  Na(+) 0.95  K(+) 1.33  Rb(+) 1.48  Cs(+) 1.69  F(-) 1.36  Cl(-) 1.81  Br(-) 1.95  I(-) 2.16
            Mg(2+) 0.65  Ca(2+) 0.99  Sr(2+) 1.13  Ba(2+) 1.35  Al(3+) 0.50""");

    /**
     * L. Pauling, The Nature of the Chemical Bond, 3rd ed., 1960, chapter 13. The last row, which he lacks, is on the
     * same scale, from L. H. Ahrens, Geochim. Cosmochim. Acta 2 (1952) 155.
     */
    private static final NamedNumbers OTHERS = new NamedNumbers("""
            Cu(+) 0.96  Ag(+) 1.26  Au(+) 1.37  Tl(+) 1.40
            Be(2+) 0.31  Ra(2+) 1.40  Zn(2+) 0.74  Cd(2+) 0.97  Hg(2+) 1.10  Ge(2+) 0.93  Sn(2+) 1.12  Pb(2+) 1.20
            Ti(2+) 0.90  V(2+) 0.88  Cr(2+) 0.84  Mn(2+) 0.80  Fe(2+) 0.76  Co(2+) 0.74  Ni(2+) 0.72  Pd(2+) 0.86
            Eu(2+) 1.12  Yb(2+) 1.13
            Sc(3+) 0.81  Y(3+) 0.93  Ga(3+) 0.62  In(3+) 0.81  Tl(3+) 0.95
            Ti(3+) 0.76  V(3+) 0.74  Cr(3+) 0.69  Mn(3+) 0.66  Fe(3+) 0.64  Co(3+) 0.63  Ni(3+) 0.62
            La(3+) 1.15  Ce(3+) 1.11  Pr(3+) 1.09  Nd(3+) 1.08  Pm(3+) 1.06  Sm(3+) 1.04  Eu(3+) 1.03  Gd(3+) 1.02
            Tb(3+) 1.00  Dy(3+) 0.99  Ho(3+) 0.97  Er(3+) 0.96  Tm(3+) 0.95  Yb(3+) 0.94  Lu(3+) 0.93
            Ac(3+) 1.18  U(3+) 1.11  Pu(3+) 1.07  Am(3+) 1.06
            Cu(2+) 0.72  Pt(2+) 0.80  Au(3+) 0.85  Rh(3+) 0.68  Sb(3+) 0.76  Bi(3+) 0.96""");

    private MonatomicIons() {}

    static IonValues estimate(Molecule ion, double givenRadius) {
        int charge = ion.charge(0);
        String label = Ion.labelOf(ion);
        if (ion.element(0) == Elements.H && charge == 1) {
            return ion.isotope(0) > 1
                    ? IonValues.uncovered("no paper covers the ions of deuterium or tritium")
                    : IonValues.ofIon("S(H+) = 0 by convention", charge, 0).working(new IonWorking.Proton(label));
        }
        if (!AbdelHalim.coversCharge(charge)) {
            return IonValues.uncovered(
                    "no paper covers " + label + ": monatomic ions need a charge of +1, +2, +3 or -1");
        }
        boolean tested = !Double.isNaN(TESTED.get(label));
        double radius = Double.isNaN(givenRadius) ? (tested ? TESTED : OTHERS).get(label) : givenRadius;
        if (Double.isNaN(radius)) {
            return IonValues.uncovered("the Pauling radius of " + label + " is not known; give --radius");
        }
        if (AbdelHalim.effectiveRadius(charge, radius) <= radius) {
            return IonValues.uncovered("--radius is too large for Abdel-Halim's equations at the charge of " + label);
        }
        return IonValues.ofIon(METHOD, charge, AbdelHalim.aqueousEntropy(ion.molarMass(), charge, radius))
                .hydration(
                        AbdelHalim.hydrationEntropy(charge, radius), AbdelHalim.hydrationFreeEnergyKj(charge, radius))
                .working(new IonWorking.Monatomic(label, ion.molarMass(), charge, radius))
                .flagIf(!tested, IonFlag.EXTRAPOLATED_ION);
    }
}

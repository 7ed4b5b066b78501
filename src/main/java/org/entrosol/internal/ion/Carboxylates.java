package org.entrosol.internal.ion;

import static org.entrosol.internal.equation.Constants.joules;

import java.util.function.ToDoubleFunction;
import org.entrosol.internal.count.BondOrders;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.count.Counts;
import org.entrosol.internal.equation.Cobble;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;
import org.entrosol.internal.ion.IonWorking.Solute;

/** Organic ions by equation 5 of Cobble III, which gives reference ions for carboxylates alone. */
final class Carboxylates {
    /**
     * A reference ion.
     *
     * @param entropyEu the measured entropy that the paper cites
     * @param acidVm the handbook volume of its acid in cm³/mol; oxalic acid's is from the solid
     */
    private record Reference(String name, Molecule ion, double entropyEu, double acidVm) {}

    private static final Reference ACETATE = new Reference("acetate", twoCarbons(1), 20.8, 57.5);
    private static final Reference OXALATE = new Reference("oxalate", twoCarbons(2), 10.6, 52.6);

    private Carboxylates() {}

    static IonValues estimate(Molecule ion, double givenVm, ToDoubleFunction<Molecule> fittedVolume) {
        int charge = ion.netCharge();
        String label = Ion.labelOf(ion);
        Counts counts = Counter.count(ion);
        if ((charge != -1 && charge != -2) || !isChargedAtCarboxyls(ion, counts)) {
            return IonValues.uncovered("no paper covers " + label
                    + ": it is not monatomic, an inorganic oxy-anion, a carboxylate of charge -1 or -2, or a complex");
        }
        if (counts.cobbleN() > Cobble.LARGEST_N) {
            return IonValues.beyondCobbleRange(label);
        }
        Reference reference = charge == -1 ? ACETATE : OXALATE;
        // Both volumes come from one source, so that the fitted model's bias cancels.
        boolean fitted = Double.isNaN(givenVm);
        double vm = fitted ? fittedVolume.applyAsDouble(NeutralForm.of(ion)) : givenVm;
        double referenceVm = fitted ? fittedVolume.applyAsDouble(NeutralForm.of(reference.ion)) : reference.acidVm;
        if (Double.isNaN(vm + referenceVm)) {
            return IonValues.uncovered(label + " needs the molar volume of its neutral acid; give --vm");
        }
        Solute solute = new Solute(counts, ion.molarMass(), vm);
        Solute known = new Solute(Counter.count(reference.ion), reference.ion.molarMass(), referenceVm);
        double entropy = Cobble.organicIon(joules(reference.entropyEu), known.entropy(), solute.entropy());
        return IonValues.ofIon("Cobble III from " + reference.name, charge, entropy)
                .working(new IonWorking.Carboxylate(label, solute, reference.name, reference.entropyEu, known))
                .flagIf(ion.molarMass() == reference.ion.molarMass(), IonFlag.REFERENCE_ION);
    }

    /** Allows an α-ammonium too, as in aspartate, since the equation treats that pair of charges as a ring. */
    private static boolean isChargedAtCarboxyls(Molecule ion, Counts counts) {
        BondOrders orders = BondOrders.of(ion);
        int carboxylates = 0;
        int ammoniums = 0;
        for (int atom = 0; atom < ion.atomCount(); atom++) {
            if (orders.isCarboxyl(atom)) {
                carboxylates += groupCharge(ion, atom) == -1 ? 1 : 0;
            } else if (NeutralForm.hasFreeCharge(ion, atom) && !isCarboxylOxygen(ion, orders, atom)) {
                if (ion.element(atom) != Elements.N || ion.charge(atom) != 1 || ion.hydrogens(atom) == 0) {
                    return false;
                }
                ammoniums++;
            }
        }
        return ammoniums <= counts.zwitterionRings() && ammoniums - carboxylates == ion.netCharge();
    }

    private static boolean isCarboxylOxygen(Molecule ion, BondOrders orders, int atom) {
        return ion.element(atom) == Elements.O && ion.degree(atom) == 1 && orders.isCarboxyl(ion.neighbor(atom, 0));
    }

    private static int groupCharge(Molecule ion, int carbon) {
        int charge = ion.charge(carbon);
        for (int k = 0; k < ion.degree(carbon); k++) {
            int next = ion.neighbor(carbon, k);
            charge += ion.element(next) == Elements.O ? ion.charge(next) : 0;
        }
        return charge;
    }

    /** Builds acetate or oxalate. */
    private static Molecule twoCarbons(int carboxylates) {
        MoleculeBuilder ion = new MoleculeBuilder(6, 5);
        ion.addBond(
                ion.addAtom(Elements.C, 0, 0, 0), ion.addAtom(Elements.C, 0, carboxylates == 1 ? 3 : 0, 0), 1, false);
        for (int carbon = 0; carbon < carboxylates; carbon++) {
            ion.addBond(carbon, ion.addAtom(Elements.O, 0, 0, 0), 2, false);
            ion.addBond(carbon, ion.addAtom(Elements.O, -1, 0, 0), 1, false);
        }
        return ion.build();
    }
}

package org.entrosol.internal.ion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.count.Counts;
import org.entrosol.internal.equation.Cobble;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;

/**
 * Metal complexes and chelates by equation 6 of Cobble III. Each is first redrawn as free ligands with dative bonds,
 * so that covalent, dative and charge-separated drawings agree.
 */
final class Complexes {
    private static final String METHOD = "Cobble III complex";
    private static final double WATER_CM3_MOL = 18.1;
    private static final double AMMONIA_CM3_MOL = 25.0;

    /** Nitrogen's: an atom with fewer has no lone pair to give. */
    private static final int FEWEST_DONOR_ELECTRONS = 5;

    private final Molecule drawn;
    private final int[] donors;

    private Complexes(Molecule drawn) {
        this.drawn = drawn;
        donors = IntStream.range(0, drawn.atomCount())
                .filter(atom -> !isMetal(atom) && metalBonds(atom).findAny().isPresent())
                .toArray();
    }

    static boolean hasBoundMetal(Molecule component) {
        return new Complexes(component).donors.length > 0;
    }

    static IonValues estimate(Molecule complex, double givenVm, ToDoubleFunction<Molecule> fittedVolume) {
        return new Complexes(complex).estimate(givenVm, fittedVolume);
    }

    private IonValues estimate(double givenVm, ToDoubleFunction<Molecule> fittedVolume) {
        String label = Ion.labelOf(drawn);
        if (!IntStream.of(donors).allMatch(this::givesLonePair)) {
            return IonValues.uncovered(
                    "no paper covers " + label + ": ligands must bind by single bonds, and not through C or H");
        }
        Counts counts = Counter.count(redraw(true));
        if (counts.cobbleN() > Cobble.LARGEST_N) {
            return IonValues.beyondCobbleRange(label);
        }
        List<Molecule> ligands = ligands();
        boolean organic = ligands.stream().anyMatch(Complexes::hasCarbon);
        if (!organic && Double.isNaN(givenVm)) {
            return IonValues.uncovered("Cobble III is meant for complexes with organic ligands; to apply it to " + label
                    + ", give the whole complex's --vm");
        }
        double vm = Double.isNaN(givenVm) ? volume(ligands, fittedVolume) : givenVm;
        if (Double.isNaN(vm)) {
            return IonValues.uncovered(
                    "the volume of a ligand of " + label + " is not known; give the whole complex's --vm");
        }
        double entropy = Cobble.complex(counts, drawn.molarMass(), vm, donors.length);
        return IonValues.ofIon(METHOD, drawn.netCharge(), entropy)
                .working(new IonWorking.Complex(
                        label, new IonWorking.Solute(counts, drawn.molarMass(), vm), donors.length))
                .flag(IonFlag.ROUGH_COMPLEX)
                .flagIf(!organic, IonFlag.EXTRAPOLATED_ION);
    }

    private boolean isMetal(int atom) {
        return Elements.isMetal(drawn.element(atom));
    }

    private IntStream metalBonds(int atom) {
        return IntStream.range(0, drawn.degree(atom))
                .filter(k -> isMetal(drawn.neighbor(atom, k)))
                .map(k -> drawn.bond(atom, k));
    }

    private boolean givesLonePair(int donor) {
        return Elements.valenceElectrons(drawn.element(donor)) >= FEWEST_DONOR_ELECTRONS
                && metalBonds(donor).allMatch(bond -> drawn.order(bond) == 1);
    }

    /** Redraws the complex with each donor charged as in the free ligand, and with dative bonds to metals or none. */
    private Molecule redraw(boolean bound) {
        MoleculeBuilder copy = new MoleculeBuilder(drawn.atomCount(), drawn.bondCount());
        for (int atom = 0; atom < drawn.atomCount(); atom++) {
            copy.copyAtom(drawn, atom);
            copy.addCharge(atom, isMetal(atom) ? -drawn.charge(atom) : 0);
        }
        for (int donor : donors) {
            copy.addCharge(donor, freeCharge(donor) - drawn.charge(donor));
        }
        for (int bond = 0; bond < drawn.bondCount(); bond++) {
            int begin = drawn.begin(bond);
            int end = drawn.end(bond);
            if (!isMetal(begin) && !isMetal(end)) {
                copy.addBond(begin, end, drawn.order(bond), drawn.isDative(bond));
            } else if (bound) {
                copy.addBond(isMetal(begin) ? end : begin, isMetal(begin) ? begin : end, 1, true);
            }
        }
        return copy.build();
    }

    /** Returns the charge that gives a donor its octet without the metal. One with an expanded octet has none. */
    private int freeCharge(int donor) {
        int bonds = drawn.valence(donor) - (int) metalBonds(donor).count();
        int charge = bonds - Elements.usualValence(drawn.element(donor), 0);
        return charge > 1 ? 0 : charge;
    }

    private List<Molecule> ligands() {
        Molecule apart = redraw(false);
        List<Molecule> ligands = new ArrayList<>();
        for (int number = 0; number < apart.componentCount(); number++) {
            Molecule part = apart.extract(number);
            if (!Elements.isMetal(part.element(0))) {
                ligands.add(part);
            }
        }
        return ligands;
    }

    /** Returns ΣVm(ligands) × M(ligands) / M(complex): the metal adds mass but no volume. */
    private double volume(List<Molecule> ligands, ToDoubleFunction<Molecule> fittedVolume) {
        double volume = ligands.stream()
                .mapToDouble(ligand -> ligandVolume(NeutralForm.of(ligand), fittedVolume))
                .sorted()
                .sum();
        double mass = ligands.stream().mapToDouble(Molecule::molarMass).sorted().sum();
        return volume * mass / drawn.molarMass();
    }

    private static double ligandVolume(Molecule neutral, ToDoubleFunction<Molecule> fittedVolume) {
        if (hasCarbon(neutral)) {
            return neutral.netCharge() == 0 ? fittedVolume.applyAsDouble(neutral) : Double.NaN;
        }
        return switch (Ion.labelOf(neutral)) {
            case "H2O" -> WATER_CM3_MOL;
            case "H3N" -> AMMONIA_CM3_MOL;
            default -> Double.NaN;
        };
    }

    private static boolean hasCarbon(Molecule ligand) {
        return IntStream.range(0, ligand.atomCount()).anyMatch(atom -> ligand.element(atom) == Elements.C);
    }
}

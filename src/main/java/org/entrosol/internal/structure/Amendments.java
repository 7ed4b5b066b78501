package org.entrosol.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Elements;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** What a text says that CDK's parsers refuse or misread, to be added to their result. Atoms count from 0. */
final class Amendments {
    private record Dative(int donor, int acceptor) {}

    private record Radical(int atom, int electrons) {}

    private record Hydrogens(int atom, int count) {}

    private record Abbreviation(int atom, String label) {}

    private final List<Dative> datives = new ArrayList<>();
    private final List<Radical> radicals = new ArrayList<>();
    private final List<Abbreviation> abbreviations = new ArrayList<>();
    private final List<Hydrogens> hydrogens = new ArrayList<>();
    private final boolean valencesCountDatives;

    Amendments() {
        this(false);
    }

    /** In a molblock, a metal's stated valence counts the dative bonds that CDK will not be shown. */
    Amendments(boolean valencesCountDatives) {
        this.valencesCountDatives = valencesCountDatives;
    }

    void dative(int donor, int acceptor) {
        datives.add(new Dative(donor, acceptor));
    }

    void radical(int atom, int electrons) {
        radicals.add(new Radical(atom, electrons));
    }

    void abbreviation(int atom, String label) {
        abbreviations.add(new Abbreviation(atom, label));
    }

    void hydrogens(int atom, int count) {
        hydrogens.add(new Hydrogens(atom, count));
    }

    /** Sets the hydrogen counts that the text gives for aromatic atoms, before their bonds get an order. */
    void setNotedHydrogens(IAtomContainer container) {
        for (Hydrogens noted : hydrogens) {
            container.getAtom(noted.atom).setImplicitHydrogenCount(noted.count);
        }
    }

    boolean addsAtoms() {
        return !abbreviations.isEmpty();
    }

    /** Amends a container whose hydrogen counts and bond orders are all set. */
    void applyTo(IAtomContainer container) throws StructureException {
        for (Radical radical : radicals) {
            limitHydrogens(container.getAtom(radical.atom), radical.electrons);
        }
        for (Abbreviation abbreviation : abbreviations) {
            Abbreviations.expand(container, container.getAtom(abbreviation.atom), abbreviation.label);
        }
        for (Dative dative : datives) {
            IAtom donor = container.getAtom(dative.donor);
            IAtom acceptor = container.getAtom(dative.acceptor);
            if (Atoms.isMetal(donor) && !Atoms.isMetal(acceptor)) {
                addDative(container, acceptor, donor);
            } else {
                addDative(container, donor, acceptor);
            }
        }
    }

    private void addDative(IAtomContainer container, IAtom donor, IAtom acceptor) {
        IBond bond = container.newBond(donor, acceptor, IBond.Order.SINGLE);
        switch (acceptor.getAtomicNumber()) {
            case Elements.B, Elements.C, Elements.N, Elements.O, Elements.S -> {
                // An N-oxide or an amine-borane is the same as its charge-separated drawing.
                Atoms.addCharge(donor, 1);
                Atoms.addCharge(acceptor, -1);
                limitHydrogens(acceptor, 0);
            }
            default -> {
                bond.setDisplay(IBond.Display.ArrowEnd);
                if (valencesCountDatives && Atoms.isMetal(acceptor)) {
                    acceptor.setImplicitHydrogenCount(Math.max(0, Atoms.hydrogens(acceptor) - 1));
                }
            }
        }
    }

    private static void limitHydrogens(IAtom atom, int unpairedElectrons) {
        int room = Atoms.usualValence(atom) - Atoms.bondOrderSum(atom) - unpairedElectrons;
        if (!Atoms.isMetal(atom)) {
            atom.setImplicitHydrogenCount(Math.max(0, Math.min(Atoms.hydrogens(atom), room)));
        }
    }
}

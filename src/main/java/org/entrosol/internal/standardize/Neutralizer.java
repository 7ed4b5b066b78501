package org.entrosol.internal.standardize;

import java.util.BitSet;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;

/**
 * Cancels as much of one molecule's charge as moving protons can.
 *
 * <p>Every protonated cation loses its proton and every anion gains one, except those needed to balance a charge that
 * no proton can cancel: that of a quaternary nitrogen, a nitro group or a borate. The strongest acids stay ionized.
 */
final class Neutralizer {
    private final Molecule molecule;

    /** The protons that each atom gains or, if negative, loses. */
    private final int[] protons;

    private final BitSet cations = new BitSet();
    private final BitSet anions = new BitSet();

    Neutralizer(Molecule drawn) {
        molecule = Iminium.withChargeOnProtonatedNitrogen(drawn);
        protons = new int[molecule.atomCount()];
    }

    /** Decides where protons go, and returns whether any moves. */
    boolean moveProtons() {
        int charge = molecule.netCharge();
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (isProtonatedCation(atom)) {
                cations.set(atom);
                protons[atom] = -1;
            } else if (isBasicAnion(atom)) {
                anions.set(atom);
                protons[atom] = -molecule.charge(atom);
            }
            charge += protons[atom];
        }
        if (charge < 0) {
            adjust(cations, -charge, 1);
        } else if (charge > 0) {
            adjust(acidicSites(), charge, -1);
        }
        for (int change : protons) {
            if (change != 0) {
                return true;
            }
        }
        return false;
    }

    Molecule result() {
        MoleculeBuilder edited = molecule.toBuilder();
        for (int atom = 0; atom < protons.length; atom++) {
            edited.addCharge(atom, protons[atom]);
            edited.addHydrogens(atom, protons[atom]);
        }
        // An azide that has just lost a proton may be in either resonance form.
        return Resonance.unified(edited.build());
    }

    private boolean isProtonatedCation(int atom) {
        return molecule.charge(atom) == 1
                && molecule.hydrogens(atom) > 0
                && Elements.valenceElectrons(molecule.element(atom)) > 4
                && hasUsualValence(atom)
                && Acidity.neighborCharge(molecule, atom) >= 0;
    }

    private boolean isBasicAnion(int atom) {
        return molecule.charge(atom) < 0
                && Elements.valenceElectrons(molecule.element(atom)) >= 4
                && hasUsualValence(atom)
                && !balancesNeighbor(atom);
    }

    /** Returns whether the anion is half of a dipole, such as a nitro group, an N-oxide or an ylide. */
    private boolean balancesNeighbor(int anion) {
        for (int k = 0; k < molecule.degree(anion); k++) {
            int neighbor = molecule.neighbor(anion, k);
            if (molecule.charge(neighbor) > 0 && groupCharge(neighbor) >= 0) {
                return true;
            }
        }
        return false;
    }

    private int groupCharge(int cation) {
        return molecule.charge(cation) + Acidity.neighborCharge(molecule, cation);
    }

    private boolean hasUsualValence(int atom) {
        return molecule.valence(atom) == Elements.usualValence(molecule.element(atom), molecule.charge(atom));
    }

    /** Returns the sites that may balance a permanent cation: those drawn as anions, and the strong acids. */
    private BitSet acidicSites() {
        BitSet sites = (BitSet) anions.clone();
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (molecule.charge(atom) == 0 && molecule.hydrogens(atom) > 0 && isStrongAcid(atom)) {
                sites.set(atom);
            }
        }
        return sites;
    }

    private boolean isStrongAcid(int atom) {
        Acidity acidity = Acidity.of(molecule, atom);
        if (acidity != Acidity.BESIDE_CATION) {
            return acidity.formsInnerSalt();
        }
        // Only a protonated N-oxide, nitro group or azide; an N-aminopyridinium ion stays an ion.
        int cation = molecule.neighbor(atom, 0);
        boolean azide = molecule.element(atom) == Elements.N && molecule.degree(cation) == 2;
        return molecule.degree(atom) == 1 && groupCharge(cation) > 0 && (azide || molecule.element(atom) == Elements.O);
    }

    /** Changes the protons of up to {@code count} of the sites by {@code change}, the best sites first. */
    private void adjust(BitSet sites, int count, int change) {
        if (count >= sites.cardinality()) {
            for (int atom = sites.nextSetBit(0); atom >= 0; atom = sites.nextSetBit(atom + 1)) {
                protons[atom] += change;
            }
            return;
        }
        for (int done = 0; done < count; done++) {
            int best = best(sites);
            protons[best] += change;
            sites.clear(best);
        }
    }

    /** The hashes are made anew for each choice, since the last one may have broken a symmetry. */
    private int best(BitSet sites) {
        long[] hashes = GraphHash.atoms(result());
        int best = sites.nextSetBit(0);
        for (int atom = sites.nextSetBit(best + 1); atom >= 0; atom = sites.nextSetBit(atom + 1)) {
            int order = Acidity.of(molecule, atom).compareTo(Acidity.of(molecule, best));
            if (order > 0 || (order == 0 && hashes[atom] > hashes[best])) {
                best = atom;
            }
        }
        return best;
    }
}

package org.entrosol.internal.structure;

import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Converts between CDK's molecule and ours. */
final class Graphs {
    /** The number in our graph of a drawn hydrogen that became a count on its neighbour. */
    static final int FOLDED = -1;

    private Graphs() {}

    /** Returns the checked graph of a container of our own, whose uncharged groups it repairs if need be. */
    static Molecule toMolecule(IAtomContainer container) throws StructureException {
        Molecule molecule = convert(container);
        if (Valences.fault(molecule) == null) {
            return molecule;
        }
        UnchargedGroups.repair(container);
        molecule = convert(container);
        String fault = Valences.fault(molecule);
        if (fault != null) {
            throw new StructureException(fault);
        }
        return molecule;
    }

    private static Molecule convert(IAtomContainer container) throws StructureException {
        if (container.isEmpty()) {
            throw Refusals.empty();
        }
        MoleculeBuilder builder = new MoleculeBuilder(container.getAtomCount(), container.getBondCount());
        int[] numbers = new int[container.getAtomCount()];
        int heavyAtoms = 0;
        for (int index = 0; index < numbers.length; index++) {
            IAtom atom = container.getAtom(index);
            int element = element(atom, index);
            int massNumber = massNumber(atom, element);
            if (element == Elements.H && isPlainHydrogen(atom)) {
                numbers[index] = FOLDED;
            } else {
                numbers[index] = builder.addAtom(element, Atoms.charge(atom), Atoms.hydrogens(atom), index);
                builder.setIsotope(numbers[index], massNumber);
                heavyAtoms += element == Elements.H ? 0 : 1;
            }
        }
        Refusals.checkSize(heavyAtoms, numbers.length, container.getBondCount());
        for (int index = 0; index < container.getBondCount(); index++) {
            addBond(builder, container.getBond(index), numbers);
        }
        Molecule molecule = builder.build();
        refuseRepeatedBonds(molecule);
        return molecule;
    }

    static int element(IAtom atom, int index) throws StructureException {
        Integer element = atom.getAtomicNumber();
        if (element == null || element < 1 || element > Elements.LAST) {
            throw Refusals.rGroup(index);
        }
        return element;
    }

    /** Known nuclides have at most about three nucleons to a proton. */
    private static int massNumber(IAtom atom, int element) throws StructureException {
        int massNumber = Atoms.massNumber(atom);
        if (massNumber != 0 && (massNumber < element || massNumber > 3 * element + 2)) {
            throw new StructureException("impossible isotope: atom " + (atom.getIndex() + 1) + " ("
                    + Elements.symbol(element) + ") has mass number " + massNumber);
        }
        return massNumber;
    }

    /** Of the two atoms of H2, the later one folds. */
    private static boolean isPlainHydrogen(IAtom hydrogen) {
        if (hydrogen.getBondCount() != 1 || Atoms.charge(hydrogen) != 0 || Atoms.hydrogens(hydrogen) != 0) {
            return false;
        }
        IBond bond = hydrogen.bonds().iterator().next();
        IAtom holder = bond.getOther(hydrogen);
        return bond.getOrder() == IBond.Order.SINGLE
                && (holder.getAtomicNumber() != Elements.H || holder.getIndex() < hydrogen.getIndex());
    }

    private static void addBond(MoleculeBuilder builder, IBond bond, int[] numbers) {
        int begin = numbers[bond.getBegin().getIndex()];
        int end = numbers[bond.getEnd().getIndex()];
        if (begin == FOLDED) {
            builder.addHydrogenIsotope(end, Atoms.massNumber(bond.getBegin()));
        } else if (end == FOLDED) {
            builder.addHydrogenIsotope(begin, Atoms.massNumber(bond.getEnd()));
        } else {
            builder.addBond(begin, end, bond.getOrder().numeric(), Atoms.isDative(bond));
        }
    }

    private static void refuseRepeatedBonds(Molecule molecule) throws StructureException {
        int[] seenFrom = new int[molecule.atomCount()];
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            for (int k = 0; k < molecule.degree(atom); k++) {
                int neighbor = molecule.neighbor(atom, k);
                if (seenFrom[neighbor] == atom + 1) {
                    throw new StructureException("two bonds join atoms " + (molecule.source(atom) + 1) + " and "
                            + (molecule.source(neighbor) + 1));
                }
                seenFrom[neighbor] = atom + 1;
            }
        }
    }

    static IAtomContainer toContainer(Molecule molecule) {
        IAtomContainer container = SilentChemObjectBuilder.getInstance().newAtomContainer();
        for (int index = 0; index < molecule.atomCount(); index++) {
            IAtom atom = container.newAtom(molecule.element(index), molecule.hydrogens(index));
            atom.setFormalCharge(molecule.charge(index));
            if (molecule.isotope(index) != 0) {
                atom.setMassNumber(molecule.isotope(index));
            }
        }
        for (int index = 0; index < molecule.bondCount(); index++) {
            IBond bond = container.newBond(
                    container.getAtom(molecule.begin(index)),
                    container.getAtom(molecule.end(index)),
                    Atoms.order(molecule.order(index)));
            if (molecule.isDative(index)) {
                bond.setDisplay(IBond.Display.ArrowEnd);
            }
        }
        return container;
    }
}

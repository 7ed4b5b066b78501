package org.entrosol.internal.count;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.entrosol.internal.graph.Molecule;

/**
 * Derives the counts of Cobble III and Yalkowsky from one connected molecule. Atom order and Kekulé form change none.
 *
 * <p>The definitions are in docs/methods.md.
 */
public final class Counter {
    private final HeavyGraph heavy;
    private final Molecule molecule;
    private final BondOrders orders;
    private final Skeleton skeleton;
    private final HydroxyRuns runs;
    private final Zwitterions zwitterions;
    private final boolean loneAtom;

    private Counter(Molecule connected) {
        heavy = HeavyGraph.of(connected);
        molecule = heavy.molecule();
        orders = BondOrders.of(molecule);
        skeleton = new Skeleton(molecule, orders);
        runs = new HydroxyRuns(molecule, orders);
        zwitterions = new Zwitterions(molecule, orders);
        loneAtom = connected.atomCount() == 1 && connected.hydrogens(0) == 0;
    }

    public static Counts count(Molecule connected) {
        return new Counter(connected).counts();
    }

    /** Names the atoms and bonds behind each count. This is slower than counting. */
    public static CountAtoms atoms(Molecule connected) {
        return new Counter(connected).countAtoms();
    }

    private Counts counts() {
        return new Counts(
                loneAtom ? 0 : molecule.atomCount() - skeleton.branchedAmines(),
                molecule.bondCount() - molecule.atomCount() + molecule.componentCount(),
                skeleton.branches(),
                orders.count(2),
                orders.count(3),
                runs.count(),
                zwitterions.count(),
                skeleton.chainLength(),
                runs.hasOpenChainSugar());
    }

    private CountAtoms countAtoms() {
        return new CountAtoms(
                atomsWhere(atom -> !loneAtom && !skeleton.isBranchedAmine(atom)),
                atomsWhere(skeleton::isBranchedAmine),
                atomsWhere(molecule::isRingAtom),
                bondsWhere(molecule::isRingBond),
                atomNumbers()
                        .filter(node -> skeleton.branchesAt(node) > 0)
                        .mapToObj(node -> new CountAtoms.Branch(
                                atomsWhere(atom -> skeleton.node(atom) == node), skeleton.branchesAt(node)))
                        .toList(),
                bondsWhere(bond -> orders.order(bond) == 2),
                bondsWhere(bond -> orders.order(bond) == 3),
                IntStream.rangeClosed(1, runs.count())
                        .mapToObj(run -> atomsWhere(atom -> runs.runOf(atom) == run))
                        .toList(),
                atomsWhere(zwitterions::contains),
                original(Arrays.stream(skeleton.chain())));
    }

    private IntStream atomNumbers() {
        return IntStream.range(0, molecule.atomCount());
    }

    private List<Integer> atomsWhere(IntPredicate test) {
        return original(atomNumbers().filter(test));
    }

    private List<Integer> original(IntStream atoms) {
        return atoms.mapToObj(heavy::originalAtom).toList();
    }

    private List<Integer> bondsWhere(IntPredicate test) {
        return IntStream.range(0, molecule.bondCount())
                .filter(test)
                .mapToObj(heavy::originalBond)
                .toList();
    }
}

package org.entrosol.internal.count;

import static org.entrosol.testing.Smiles.molecule;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random graphs, with no regard for valence, reach ties and shapes that real molecules seldom do. */
class CounterPropertiesTest {
    private static final int[] ELEMENTS = {
        Elements.C, Elements.C, Elements.C, Elements.N, Elements.O, Elements.O, Elements.S, Elements.P, Elements.B
    };

    @Property(tries = 3000, seed = "1953")
    void atomOrderChangesNoCount(@ForAll long seed) {
        Random random = new Random(seed);
        Molecule molecule = randomGraph(random);
        assertEquals(Counter.count(molecule), Counter.count(shuffled(molecule, random)));
    }

    @Property(tries = 500, seed = "1979")
    void theNamedAtomsAddUpToTheCounts(@ForAll long seed) {
        Molecule molecule = randomGraph(new Random(seed));
        Counts counts = Counter.count(molecule);
        CountAtoms atoms = Counter.atoms(molecule);
        assertEquals(counts.cobbleN(), atoms.skeleton().size());
        assertEquals(
                counts.branches(),
                atoms.branches().stream().mapToInt(CountAtoms.Branch::count).sum());
        assertEquals(counts.doubleBonds(), atoms.doubleBonds().size());
        assertEquals(counts.tripleBonds(), atoms.tripleBonds().size());
        assertEquals(counts.chainLength(), atoms.chain().stream().distinct().count());
        for (int i = 1; i < atoms.chain().size(); i++) {
            int atom = atoms.chain().get(i);
            int before = atoms.chain().get(i - 1);
            assertTrue(IntStream.range(0, molecule.degree(atom)).anyMatch(k -> molecule.neighbor(atom, k) == before));
        }
    }

    @Property(tries = 500, seed = "1957")
    void theMatchingRaisesAsManyBondsAsAnyChoiceCould(@ForAll long seed) {
        Molecule molecule = randomGraph(new Random(seed));
        int[] charges =
                IntStream.range(0, molecule.atomCount()).map(molecule::charge).toArray();
        boolean[] raised = new boolean[molecule.bondCount()];
        for (int bond = 0; bond < raised.length; bond++) {
            raised[bond] = charges[molecule.begin(bond)] * charges[molecule.end(bond)] < 0;
        }
        ChargeMatching.keepBest(molecule, charges, raised);
        assertEquals(
                mostRaised(molecule, charges, 0),
                IntStream.range(0, raised.length).filter(bond -> raised[bond]).count());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            CC1=C(C)C=CC=C1, CC1=CC=CC=C1C
            C1=CC2=CC=CC=C2C=C1, C1=CC2=C(C=C1)C=CC=C2
            [O-][N+]1=C(C)C=CC=C1, [O-][N+]1=CC=CC=C1C
            [BH-]1=[NH+]C=CC=C1, [BH-]1[NH+]=CC=CC=1
            [H]OC([H])([H])C([H])(N([H])[H])C(=O)O[H], OCC(N)C(=O)O
            """)
    void kekuleFormAndExplicitHydrogensChangeNoCount(String one, String other) {
        assertEquals(Counter.count(molecule(one)), Counter.count(molecule(other)));
    }

    /** Tries every choice among the bonds from this one on. */
    private static int mostRaised(Molecule molecule, int[] charges, int bond) {
        if (bond == molecule.bondCount()) {
            return 0;
        }
        int without = mostRaised(molecule, charges, bond + 1);
        int begin = molecule.begin(bond);
        int end = molecule.end(bond);
        if (charges[begin] * charges[end] >= 0) {
            return without;
        }
        int[] left = charges.clone();
        left[begin] -= Integer.signum(left[begin]);
        left[end] -= Integer.signum(left[end]);
        return Math.max(without, 1 + mostRaised(molecule, left, bond + 1));
    }

    private static Molecule randomGraph(Random random) {
        int atoms = 2 + random.nextInt(14);
        int[] charges = random.nextBoolean() ? new int[] {-1, -1, -1, 1, 1, 2, 0} : new int[] {0, 0, 0, 0, 0, 1, -1};
        MoleculeBuilder graph = new MoleculeBuilder(atoms, atoms);
        for (int atom = 0; atom < atoms; atom++) {
            graph.addAtom(pick(ELEMENTS, random), pick(charges, random), random.nextInt(3), atom);
            if (atom > 0) {
                int parent = random.nextInt(atom);
                graph.addBond(parent, atom, pick(new int[] {1, 1, 1, 1, 1, 2, 3}, random), false);
                if (parent > 0 && random.nextInt(8) == 0) {
                    graph.addBond(random.nextInt(parent), atom, 1, random.nextBoolean());
                }
            }
        }
        return graph.build();
    }

    private static int pick(int[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }

    private static Molecule shuffled(Molecule molecule, Random random) {
        MoleculeBuilder copy = new MoleculeBuilder(molecule.atomCount(), molecule.bondCount());
        int[] renumbered = new int[molecule.atomCount()];
        for (int atom : permutation(molecule.atomCount(), random)) {
            renumbered[atom] = copy.copyAtom(molecule, atom);
        }
        for (int bond : permutation(molecule.bondCount(), random)) {
            boolean flip = !molecule.isDative(bond) && random.nextBoolean();
            int begin = renumbered[molecule.begin(bond)];
            int end = renumbered[molecule.end(bond)];
            copy.addBond(flip ? end : begin, flip ? begin : end, molecule.order(bond), molecule.isDative(bond));
        }
        return copy.build();
    }

    private static List<Integer> permutation(int size, Random random) {
        List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }
}

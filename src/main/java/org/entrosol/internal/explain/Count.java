package org.entrosol.internal.explain;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.internal.count.CountAtoms;
import org.entrosol.internal.count.CountAtoms.Branch;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.graph.Molecule;

/**
 * One of the papers' counts, with what it counts.
 *
 * @param where names the atoms for a reader
 * @param atoms the parent's atoms to mark in a picture
 * @param bonds its bonds to mark
 */
public record Count(Column<Integer> column, int value, String where, List<Integer> atoms, List<Integer> bonds) {
    static List<Count> all(Subject subject) {
        return new Finder(subject).all();
    }

    private static final class Finder {
        private final Subject subject;
        private final Molecule molecule;
        private final CountAtoms found;

        Finder(Subject subject) {
            this.subject = subject;
            molecule = subject.parent().molecule();
            found = Counter.atoms(molecule);
        }

        List<Count> all() {
            List<Integer> branchAtoms = found.branches().stream()
                    .flatMap(branch -> branch.atoms().stream())
                    .toList();
            List<Integer> runAtoms =
                    found.ohRuns().stream().flatMap(List::stream).toList();
            String leftOut =
                    found.branchedAmines().isEmpty() ? "" : "; not the branched NH2 " + names(found.branchedAmines());
            return List.of(
                    count(Columns.COBBLE_N, names(found.skeleton()) + leftOut, found.skeleton(), List.of()),
                    count(Columns.RINGS, names(found.ringAtoms()), found.ringAtoms(), found.ringBonds()),
                    count(
                            Columns.BRANCHES,
                            join(found.branches(), this::branch, ", "),
                            branchAtoms,
                            ringBonds(branchAtoms)),
                    ofBonds(Columns.DOUBLE_BONDS, found.doubleBonds(), "="),
                    ofBonds(Columns.TRIPLE_BONDS, found.tripleBonds(), "#"),
                    ofGroup(Columns.OH_RUNS, join(found.ohRuns(), this::names, "; "), runAtoms),
                    ofGroup(Columns.ZWITTERION_RINGS, names(found.zwitterionAtoms()), found.zwitterionAtoms()),
                    ofGroup(Columns.CHAIN_LENGTH, names(found.chain()), found.chain()));
        }

        private Count count(Column<Integer> column, String where, List<Integer> atoms, List<Integer> bonds) {
            int value = subject.row().get(column).orElseThrow();
            return new Count(column, value, value == 0 ? "" : where, atoms, bonds);
        }

        private Count ofGroup(Column<Integer> column, String where, List<Integer> atoms) {
            return count(column, where, atoms, bondsAmong(atoms));
        }

        private Count ofBonds(Column<Integer> column, List<Integer> bonds, String sign) {
            Function<Integer, String> name =
                    bond -> subject.atomName(molecule.begin(bond)) + sign + subject.atomName(molecule.end(bond));
            return count(column, join(bonds, name, " "), List.of(), bonds);
        }

        private String branch(Branch branch) {
            return branch.count()
                    + (branch.atoms().size() > 1 ? " at the ring system " : " at ")
                    + names(branch.atoms());
        }

        private List<Integer> ringBonds(List<Integer> atoms) {
            return bondsAmong(atoms).stream().filter(molecule::isRingBond).toList();
        }

        private List<Integer> bondsAmong(List<Integer> atoms) {
            Set<Integer> members = Set.copyOf(atoms);
            return IntStream.range(0, molecule.bondCount())
                    .filter(bond -> members.contains(molecule.begin(bond)) && members.contains(molecule.end(bond)))
                    .boxed()
                    .toList();
        }

        private String names(List<Integer> atoms) {
            return join(atoms, subject::atomName, " ");
        }

        private static <T> String join(List<T> items, Function<T, String> name, String separator) {
            return items.stream().map(name).collect(Collectors.joining(separator));
        }
    }
}

package org.entrosol.internal.train;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.entrosol.internal.model.features.Family;
import org.entrosol.internal.model.features.FeatureSink;
import org.entrosol.internal.model.features.Vocabulary;

/** In how many of a set of molecules each feature occurs. */
final class FeatureCensus implements FeatureSink {
    private final Map<Integer, Integer> molecules = new HashMap<>();
    private final Set<Integer> inThisMolecule = new HashSet<>();

    FeatureCensus(List<Compound> compounds) {
        for (Compound compound : compounds) {
            inThisMolecule.clear();
            compound.features.list(this);
        }
    }

    /** Returns the features that are common enough to learn from, the commonest first to keep them in one cache. */
    Vocabulary vocabulary(Predicate<Family> wanted) {
        return new Vocabulary(molecules.keySet().stream()
                .filter(key -> wanted.test(Family.of(key)) && count(key) >= fewestMolecules(Family.of(key)))
                .sorted(Comparator.comparing((Integer key) -> -count(key)).thenComparing(key -> key))
                .mapToInt(key -> key)
                .toArray());
    }

    private static int fewestMolecules(Family family) {
        return switch (family) {
            case SHAPE, PAPER_COUNT, ELEMENT, TOTAL, ATOM -> 2;
            case GROUP, RING, BOND, ROLE_PAIR -> 4;
            case SHELL -> 10;
            case GROUP_BOND, ATOM_PAIR -> 18;
            case WIDE_SHELL -> 45;
        };
    }

    /** Returns 1 / √(1 + the molecules that have the feature). */
    float rarity(int key) {
        return (float) (1 / Math.sqrt(1 + count(key)));
    }

    private int count(int key) {
        return molecules.getOrDefault(key, 0);
    }

    @Override
    public void add(int key, int atom, int otherAtom) {
        note(key);
    }

    @Override
    public void addRing(int key, int[] atoms) {
        note(key);
    }

    @Override
    public void addMeasure(int key, float value) {
        if (value > 0) {
            note(key);
        }
    }

    private void note(int key) {
        if (inThisMolecule.add(key)) {
            molecules.merge(key, 1, Integer::sum);
        }
    }
}

package org.entrosol.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.entrosol.internal.model.features.FeatureVector;
import org.entrosol.internal.model.features.Vocabulary;

/**
 * Unmeasured series of n-alkyl compounds. Measured solubilities level off at the detection limit, near log S = −8, and
 * a free fit would follow them; these series teach it that one more CH2 always makes a compound more hydrophobic.
 */
final class Homologues {
    /** What each chain starts with. Alkanes, alcohols and acids come twice, to be drawn twice as often. */
    private static final List<String> HEADS =
            List.of("", "O", "OC(=O)", "", "O", "OC(=O)", "N", "COC(=O)", "NC(=O)", "Cl", "c1ccccc1", "CC(=O)");

    private static final int LONGEST_CHAIN = 60;

    private final List<List<Example>> series = new ArrayList<>();

    Homologues(Vocabulary vocabulary) {
        for (String head : HEADS) {
            List<Compound> members = IntStream.rangeClosed(1, LONGEST_CHAIN)
                    .mapToObj(carbons -> new Compound(head + "C".repeat(carbons)))
                    .toList();
            series.add(Example.of(members, vocabulary));
        }
    }

    /** Appends a random compound and then its next homologue. */
    void addPair(List<FeatureVector> batch, SplittableRandom random) {
        List<Example> members = series.get(random.nextInt(series.size()));
        int shorter = random.nextInt(members.size() - 1);
        batch.add(members.get(shorter).features());
        batch.add(members.get(shorter + 1).features());
    }
}

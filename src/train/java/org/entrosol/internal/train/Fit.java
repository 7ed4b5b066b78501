package org.entrosol.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.entrosol.internal.model.FittedModel;
import org.entrosol.internal.model.Output;
import org.entrosol.internal.model.Reliability;
import org.entrosol.internal.model.Weights;
import org.entrosol.internal.model.features.Family;
import org.entrosol.internal.model.features.FeatureVector;
import org.entrosol.internal.model.features.Vocabulary;
import org.entrosol.internal.model.network.Network;

/** The network and the group contributions, fitted to one set of molecules. The same set gives the same bits. */
final class Fit {
    private static final long SEED = 1979;
    private static final int EPOCHS = 60;
    private static final int BATCH = 512;
    private static final int SERIES_PAIRS = 8;
    private static final float PEAK_RATE = 0.008f;
    private static final float WARM_UP = 0.1f;

    private static final List<Ridge.Recipe> RIDGES = List.of(
            new Ridge.Recipe(Table.VOLUME, Output.VOLUME, 1, 3, 1),
            new Ridge.Recipe(Table.GAS_ENTROPY, Output.GAS_ENTROPY, 1, 3, 5),
            new Ridge.Recipe(Table.FUSION, Output.FUSION, 0.3f, 30, 8),
            new Ridge.Recipe(Table.VAPORIZATION, Output.VAPORIZATION, 0.6f, 10, 2),
            new Ridge.Recipe(Table.HYDRATION, Output.HYDRATION, 0.2f, 3, 2));

    private final Vocabulary vocabulary;
    private final Network network;

    Fit(List<Compound> compounds, Predicate<Family> families) {
        vocabulary = new FeatureCensus(compounds).vocabulary(families);
        List<Example> examples = Example.of(compounds, vocabulary);
        List<Ridge> ridges = RIDGES.stream()
                .map(recipe -> new Ridge(recipe, vocabulary, examples))
                .toList();
        network = train(examples).export(ridges, rarities(compounds));
    }

    /** Returns each feature's contributions to the outputs that are not fitted. */
    private float[][] rarities(List<Compound> compounds) {
        FeatureCensus solubilities = census(compounds, Table.SOLUBILITY);
        FeatureCensus meltingPoints = census(compounds, Table.MELTING_POINT);
        float[][] contributions = new float[vocabulary.size()][Output.COUNT];
        for (int id = 0; id < contributions.length; id++) {
            int key = vocabulary.key(id);
            if (Family.of(key).isFragment()) {
                contributions[id][Output.FRAGMENTS] = 1;
                contributions[id][Output.LOG_S_RARITY] = solubilities.rarity(key);
                contributions[id][Output.MELTING_POINT_RARITY] = meltingPoints.rarity(key);
            }
        }
        return contributions;
    }

    private static FeatureCensus census(List<Compound> compounds, Table table) {
        return new FeatureCensus(
                compounds.stream().filter(compound -> compound.has(table)).toList());
    }

    private Learner train(List<Example> examples) {
        Random shuffler = new Random(SEED);
        SplittableRandom random = new SplittableRandom(SEED);
        Learner learner = new Learner(new InputScales(vocabulary, examples), random);
        Homologues homologues = new Homologues(vocabulary);
        List<Example> order = new ArrayList<>(examples);
        int batches = order.size() / BATCH;
        int steps = EPOCHS * batches;
        for (int step = 0; step < steps; step++) {
            int start = step % batches * BATCH;
            if (start == 0) {
                Collections.shuffle(order, shuffler);
            }
            List<Example> measured = order.subList(start, start + BATCH);
            List<FeatureVector> batch = new ArrayList<>();
            measured.forEach(example -> batch.add(example.features()));
            for (int pair = 0; pair < SERIES_PAIRS; pair++) {
                homologues.addPair(batch, random);
            }
            float progress = (step + 0.5f) / steps;
            float rate = PEAK_RATE * Math.min(progress / WARM_UP, (1 - progress) / (1 - WARM_UP));
            learner.learn(batch, BATCH, outputs -> slopes(measured, outputs), rate);
        }
        return learner;
    }

    /** The outputs are those of the measured compounds, followed by pairs of homologues. */
    private static float[][] slopes(List<Example> measured, float[][] outputs) {
        float[][] slopes = new float[outputs.length][Objective.OUTPUTS];
        for (int m = 0; m < measured.size(); m++) {
            slopes[m] = Objective.slopes(measured.get(m).compound(), outputs[m]);
        }
        for (int m = measured.size(); m < outputs.length; m += 2) {
            Objective.addSeriesSlopes(outputs[m], outputs[m + 1], slopes[m], slopes[m + 1]);
        }
        return slopes;
    }

    /** Returns the contents of a weights file. */
    byte[] toBytes(Reliability reliability) {
        return new Weights(vocabulary, network, reliability).toBytes();
    }

    /** Predicts by way of a weights file, so that every figure is that of the product's own code. */
    List<Scored> score(List<Compound> compounds, Reliability reliability) {
        FittedModel model = new FittedModel(toBytes(reliability));
        return compounds.stream()
                .map(compound -> new Scored(compound, model.predict(compound.molecule, compound.counts)))
                .toList();
    }
}

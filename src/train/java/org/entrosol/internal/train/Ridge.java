package org.entrosol.internal.train;

import java.util.List;
import org.entrosol.internal.model.features.Family;
import org.entrosol.internal.model.features.FeatureVector;
import org.entrosol.internal.model.features.Vocabulary;

/**
 * A group-contribution model of one property: ridge regression with Huber's loss, by conjugate gradients on reweighted
 * least squares. Coarse features are penalized least, so that they carry what extends to new molecules.
 */
final class Ridge {
    private static final int REWEIGHTINGS = 6;
    private static final int ITERATIONS = 200;
    private static final double INTERCEPT_FREEDOM = 100;

    /**
     * How to fit one property.
     *
     * @param share this model's part in the output; the network has the rest
     * @param penalty on the square of a fragment's contribution, against the square of an error
     * @param bend the error beyond which the loss is linear
     */
    record Recipe(Table table, int output, float share, double penalty, double bend) {}

    private final Recipe recipe;
    private final List<Example> examples;
    private final double[] freedom;
    private final double[] rowWeights;
    /** The contributions, each divided by its freedom; the intercept comes last. */
    private final double[] solution;

    Ridge(Recipe recipe, Vocabulary vocabulary, List<Example> all) {
        this.recipe = recipe;
        examples = all.stream()
                .filter(example -> example.compound().has(recipe.table))
                .toList();
        freedom = new double[vocabulary.size() + 1];
        for (int id = 0; id < vocabulary.size(); id++) {
            freedom[id] = freedom(Family.of(vocabulary.key(id)));
        }
        freedom[vocabulary.size()] = INTERCEPT_FREEDOM;
        solution = new double[freedom.length];
        rowWeights = new double[examples.size()];
        for (int round = 0; round < REWEIGHTINGS; round++) {
            improve(round > 0);
        }
    }

    private static double freedom(Family family) {
        return switch (family) {
            case SHAPE, PAPER_COUNT, ELEMENT, TOTAL -> 5;
            case ATOM, RING -> 2;
            case GROUP, BOND -> 1;
            case GROUP_BOND, SHELL, ROLE_PAIR, ATOM_PAIR -> 0.5;
            case WIDE_SHELL -> 0.3;
        };
    }

    int output() {
        return recipe.output;
    }

    float share() {
        return recipe.share;
    }

    float weight(int id) {
        return (float) (freedom[id] * solution[id]);
    }

    float intercept() {
        return weight(freedom.length - 1);
    }

    private void improve(boolean robust) {
        double[] errors = predict(solution);
        for (int row = 0; row < errors.length; row++) {
            errors[row] -= examples.get(row).compound().value(recipe.table);
            rowWeights[row] = robust ? Math.min(1, recipe.bend / Math.abs(errors[row])) : 1;
        }
        double[] residual = gradient(errors, solution);
        double[] direction = residual.clone();
        double norm = dot(residual, residual);
        for (int iteration = 0; iteration < ITERATIONS && norm > 0; iteration++) {
            double[] curvature = gradient(predict(direction), direction);
            double step = norm / dot(direction, curvature);
            for (int i = 0; i < solution.length; i++) {
                solution[i] -= step * direction[i];
                residual[i] -= step * curvature[i];
            }
            double previous = norm;
            norm = dot(residual, residual);
            for (int i = 0; i < solution.length; i++) {
                direction[i] = residual[i] + norm / previous * direction[i];
            }
        }
    }

    private double[] predict(double[] weights) {
        double[] values = new double[examples.size()];
        for (int row = 0; row < values.length; row++) {
            FeatureVector features = examples.get(row).features();
            double sum = INTERCEPT_FREEDOM * weights[weights.length - 1];
            for (int index = 0; index < features.size(); index++) {
                int id = features.id(index);
                sum += features.value(index) * freedom[id] * weights[id];
            }
            values[row] = sum;
        }
        return values;
    }

    private double[] gradient(double[] errors, double[] weights) {
        double[] gradient = new double[weights.length];
        for (int row = 0; row < errors.length; row++) {
            FeatureVector features = examples.get(row).features();
            double error = rowWeights[row] * errors[row];
            gradient[gradient.length - 1] += error;
            for (int index = 0; index < features.size(); index++) {
                gradient[features.id(index)] += error * features.value(index);
            }
        }
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] = freedom[i] * gradient[i] + recipe.penalty * weights[i];
        }
        return gradient;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}

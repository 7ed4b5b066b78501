package org.entrosol.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.zip.CRC32;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.count.Counts;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.features.FeatureCounter;
import org.entrosol.internal.model.features.FeatureVector;
import org.entrosol.internal.model.features.Features;
import org.entrosol.internal.model.network.Network;

/** Estimates the properties of single organic molecules from their graphs. Threads may share it. */
public final class FittedModel {
    /** The weights file, a resource beside this class. */
    public static final String RESOURCE = "weights.bin";

    /** Scratch space is pooled by thread number: a ThreadLocal would pin a plugin's class loader in its host. */
    private static final int POOL_SIZE = 256;

    /** Slots in use lie a cache line apart, so that threads do not slow each other. */
    private static final int POOL_STRIDE = 16;

    private final Weights weights;
    private final String version;
    private final AtomicReferenceArray<FeatureCounter> idleCounters =
            new AtomicReferenceArray<>(POOL_SIZE * POOL_STRIDE);

    /** Reads the contents of a weights file. */
    public FittedModel(byte[] file) {
        weights = Weights.read(file);
        CRC32 checksum = new CRC32();
        checksum.update(file);
        version = Long.toHexString(1L << Integer.SIZE | checksum.getValue()).substring(1);
    }

    /** Returns the model of this release, which is loaded on the first call. */
    public static FittedModel shipped() {
        return Shipped.MODEL;
    }

    /** Returns eight hexadecimal digits that change whenever the weights do. */
    public String version() {
        return version;
    }

    /** Returns the number of known features; each {@link FeatureVector#id} is below it. */
    public int featureCount() {
        return weights.vocabulary().size();
    }

    /** Estimates the properties of a connected molecule, given its counts. */
    public Prediction predict(Molecule molecule, Counts counts) {
        if (molecule.atomCount() > Features.MAX_ATOMS) {
            return Prediction.tooLarge(weights.reliability(), molecule);
        }
        Features features = new Features(molecule, counts);
        FeatureVector vector = count(features);
        Network network = weights.network();
        float[] outputs = network.outputs(network.sum(vector));
        return new Prediction(weights.reliability(), molecule, vector, outputs, Ionization.of(features.roles()));
    }

    /** Returns the molar volume of a connected molecule in cm³/mol, or NaN if it is too large. */
    public double volume(Molecule molecule) {
        return predict(molecule, Counter.count(molecule)).vm();
    }

    /** Splits the log S that follows from the estimates alone among the atoms. Without values, all is NaN. */
    public Attribution attribute(Molecule molecule, Counts counts, double temperatureC) {
        if (molecule.atomCount() > Features.MAX_ATOMS) {
            return Attribution.none(molecule.atomCount());
        }
        Features features = new Features(molecule, counts);
        return new IntegratedGradients(weights, count(features), molecule.atomCount(), temperatureC)
                .split(features, SolubilityLink.doubt(molecule, Ionization.of(features.roles())));
    }

    private FeatureVector count(Features features) {
        int slot = (int) (Thread.currentThread().getId() % POOL_SIZE) * POOL_STRIDE;
        FeatureCounter idle = idleCounters.getAndSet(slot, null);
        FeatureCounter counter = idle != null ? idle : new FeatureCounter(weights.vocabulary());
        FeatureVector vector = counter.count(features);
        idleCounters.lazySet(slot, counter);
        return vector;
    }

    private static final class Shipped {
        static final FittedModel MODEL = load();

        private static FittedModel load() {
            try (InputStream in = FittedModel.class.getResourceAsStream(RESOURCE)) {
                if (in == null) {
                    throw new IOException("the resource " + RESOURCE + " is missing from the jar");
                }
                return new FittedModel(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}

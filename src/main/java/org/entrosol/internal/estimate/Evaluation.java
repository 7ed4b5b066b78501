package org.entrosol.internal.estimate;

import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.entrosol.internal.count.Counter;
import org.entrosol.internal.count.Counts;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.ion.IonInputs;
import org.entrosol.internal.ion.IonValues;
import org.entrosol.internal.ion.Ions;
import org.entrosol.internal.model.FittedModel;
import org.entrosol.internal.model.Ionization;
import org.entrosol.internal.model.Prediction;
import org.entrosol.internal.standardize.Parent;
import org.entrosol.internal.standardize.Species;
import org.entrosol.internal.standardize.Standardizer;
import org.entrosol.internal.structure.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * All that can be said of one structure. Each part is worked out when first asked for, so a run pays only for its
 * columns. Numbers that do not apply are NaN. Not for use by several threads.
 */
public final class Evaluation {
    private final Drawing drawing;
    private final Parent parent;
    private final Readings readings;
    private final Conditions conditions;
    private final boolean wantsIons;
    private final double molarMass;
    private final @Nullable Counts counts;

    private @Nullable FittedValues fitted;
    private @Nullable SolubilityValues solubility;
    private @Nullable PublishedValues published;
    private @Nullable IonValues ions;
    private @Nullable Ionization ionization;
    private @Nullable Remarks remarks;

    /** {@code wantsIons} says whether remarks on the ion values of an organic structure are of interest. */
    public Evaluation(Drawing drawing, Readings readings, Conditions conditions, boolean wantsIons) {
        this.drawing = drawing;
        this.conditions = conditions;
        this.wantsIons = wantsIons;
        parent = Standardizer.parent(drawing.molecule(), conditions.asDrawn());
        this.readings = parent.stripped() ? readings.ofStrippedParent() : readings;
        Molecule molecule = parent.molecule();
        molarMass = molecule.molarMass();
        counts = molecule.componentCount() == 1 ? Counter.count(molecule) : null;
    }

    public Drawing drawing() {
        return drawing;
    }

    public Parent parent() {
        return parent;
    }

    public double molarMass() {
        return molarMass;
    }

    /** Returns the counts, or null if the parent has several components. */
    public @Nullable Counts counts() {
        return counts;
    }

    public @Nullable Integer count(ToIntFunction<Counts> which) {
        return counts == null ? null : which.applyAsInt(counts);
    }

    public FittedValues fitted() {
        if (fitted == null) {
            fitted = new FittedValues(this);
        }
        return fitted;
    }

    public SolubilityValues solubility() {
        if (solubility == null) {
            solubility = new SolubilityValues(this);
        }
        return solubility;
    }

    public PublishedValues published() {
        if (published == null) {
            published = new PublishedValues(this);
        }
        return published;
    }

    public IonValues ions() {
        if (ions == null) {
            IonInputs inputs = new IonInputs(
                    readings.exact(Quantity.R12),
                    readings.exact(Quantity.RADIUS),
                    readings.exact(Quantity.GAMMA),
                    conditions.molality(),
                    readings.volume(molarMass));
            ions = Ions.estimate(
                    parent, inputs, neutral -> FittedModel.shipped().volume(neutral));
        }
        return ions;
    }

    /** Returns the kind of ionizable groups, or null unless the parent is one organic molecule or ion. */
    public @Nullable Ionization ionization() {
        if (ionization == null && counts != null && parent.organic() && parent.species() != Species.COMPLEX) {
            Prediction prediction = fitted().prediction();
            ionization = prediction == null ? Ionization.of(parent.molecule()) : prediction.ionization();
        }
        return ionization;
    }

    public String modelVersion() {
        Correction correction = conditions.correction();
        return FittedModel.shipped().version() + (correction == null ? "" : "+" + correction.version());
    }

    /**
     * Returns the remarks for any thread to read. They need the fitted model, so if no column has run it they wait until
     * they are asked for. Otherwise they are gathered now, which frees this object and its drawing.
     */
    public Supplier<Remarks> remarksOnDemand() {
        if (fitted == null) {
            return this::remarks;
        }
        Remarks gathered = remarks();
        return () -> gathered;
    }

    public synchronized Remarks remarks() {
        if (remarks == null) {
            Remarks gathered = new Remarks();
            gathered.flag(parent.flags());
            readings.report(gathered);
            published().report(gathered);
            fitted().report(gathered);
            solubility().report(gathered);
            if ((wantsIons || !parent.organic()) && Ions.mayApply(parent)) {
                gathered.flag(ions().flags());
                gathered.note(ions().message());
            }
            remarks = gathered;
        }
        return remarks;
    }

    /** Returns whether the parent is a single organic molecule with no net charge. */
    boolean isOrganicMolecule() {
        return counts != null && parent.organic() && parent.species() == Species.MOLECULE;
    }

    Readings readings() {
        return readings;
    }

    Conditions conditions() {
        return conditions;
    }
}

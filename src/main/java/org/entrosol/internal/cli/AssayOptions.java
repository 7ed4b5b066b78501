package org.entrosol.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.entrosol.internal.assay.AssayReader;
import org.entrosol.internal.assay.SolubilityUnit;
import org.entrosol.internal.assay.Target;
import org.entrosol.internal.core.UsageException;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.pipeline.Inputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which of the user's fields hold measurements, for {@code evaluate} and {@code calibrate}. */
final class AssayOptions {
    @Option(
            names = "--observed",
            paramLabel = "COLUMN=FIELD",
            required = true,
            description = "Our column and your field that measures it, as in logs=Sol or mp_c=MP. Values such as <1 "
                    + "and >200 count as bounds. May be repeated.")
    private List<String> observed = new ArrayList<>();

    @Option(
            names = "--observed-unit",
            paramLabel = "UNIT",
            description = "Of solubilities: log, M, mM, uM, nM, mg/mL, ug/mL or ng/mL. Default: log, for log10 mol/L.")
    private @Nullable String unit;

    @Option(
            names = "--measured",
            paramLabel = "NAME=FIELD",
            description = "Use a field in place of an estimate, as screen does: mp=MeltingPoint. May be repeated.")
    private List<String> measured = new ArrayList<>();

    AssayReader reader() {
        return new AssayReader(targets(), measuredFields());
    }

    Map<Quantity, String> measuredFields() {
        return OptionValues.measuredFields(measured);
    }

    /** Returns the files among the inputs, which no output may replace. */
    static List<Path> paths(Inputs inputs) {
        return inputs.list().stream().map(Input::path).filter(Objects::nonNull).toList();
    }

    private List<Target> targets() {
        SolubilityUnit stated = unit == null ? null : SolubilityUnit.named(unit);
        List<Target> targets = new ArrayList<>();
        for (Map.Entry<String, String> pair : OptionValues.pairs("--observed", "logs=Sol", observed)) {
            Target target = Target.of(pair.getKey(), pair.getValue(), stated);
            if (targets.stream().anyMatch(earlier -> earlier.column() == target.column())) {
                throw new UsageException("--observed names " + target.name() + " twice");
            }
            targets.add(target);
        }
        if (stated != null && targets.stream().allMatch(target -> target.solubilityUnit() == null)) {
            throw new UsageException("--observed-unit is for solubilities, and --observed names none");
        }
        return targets;
    }
}

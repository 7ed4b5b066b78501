package org.entrosol.internal.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.entrosol.Measurements;
import org.entrosol.internal.estimate.Quantity;
import org.entrosol.internal.pipeline.MeasuredFields;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One option for each {@link Quantity}, such as {@code --mp}, and {@code --measured} for the fields of a file. */
final class MeasurementOptions {
    private final Map<Quantity, OptionSpec> options = new EnumMap<>(Quantity.class);

    @Option(
            names = "--measured",
            paramLabel = "NAME=FIELD",
            description = "Take a measurement from each record's field, as in mp=MeltingPoint. NAME is one of the "
                    + "options that follow. May be repeated.")
    private List<String> fields = new ArrayList<>();

    @Spec
    void addOptions(CommandSpec spec) {
        for (Quantity quantity : Quantity.values()) {
            OptionSpec option = OptionSpec.builder("--" + quantity.key())
                    .type(String.class)
                    .paramLabel("VALUE")
                    .description("The measured " + quantity.meaning()
                            + (quantity.unit().isEmpty() ? "." : ", in " + quantity.unit() + "."))
                    .build();
            options.put(quantity, option);
            spec.addOption(option);
        }
    }

    /** Returns the values given on the command line, which hold for every structure. */
    Measurements given() {
        Measurements given = Measurements.none();
        for (Map.Entry<Quantity, OptionSpec> option : options.entrySet()) {
            String text = option.getValue().getValue();
            if (text != null) {
                given = given.with(option.getKey().key(), text);
            }
        }
        return given;
    }

    /** Returns those values together with the fields to read from each record. */
    MeasuredFields measuredFields() {
        return new MeasuredFields(given(), OptionValues.measuredFields(fields));
    }
}

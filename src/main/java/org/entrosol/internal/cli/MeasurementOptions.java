package org.entrosol.internal.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.entrosol.Measurements;
import org.entrosol.internal.core.UsageException;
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
        Map<Quantity, String> named = new EnumMap<>(Quantity.class);
        for (String list : fields) {
            // A field's name may hold a comma, so one separates only where a NAME= follows it.
            for (String pair : list.split(",(?=[\\w-]+=)", -1)) {
                int equals = pair.indexOf('=');
                if (equals < 1 || equals == pair.length() - 1) {
                    throw new UsageException("--measured takes NAME=FIELD, as in mp=MeltingPoint, not '" + pair + "'");
                }
                Quantity quantity = Quantity.named(pair.substring(0, equals));
                if (named.put(quantity, pair.substring(equals + 1)) != null) {
                    throw new UsageException("--measured names " + quantity.key() + " twice");
                }
            }
        }
        return new MeasuredFields(given(), named);
    }
}

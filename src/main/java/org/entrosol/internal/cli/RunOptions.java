package org.entrosol.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** All the options that {@code estimate} and {@code screen} share. */
final class RunOptions {
    private static final String ESTIMATION = "estimation";
    private static final String MEASUREMENTS = "measurements";

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin(name = ESTIMATION)
    EstimationOptions estimation = new EstimationOptions();

    @Mixin(name = MEASUREMENTS)
    MeasurementOptions measurements = new MeasurementOptions();

    /** Returns the options given that bear on the values or on which rows pass, for a report to state. */
    List<String> settings() {
        List<String> settings = new ArrayList<>();
        for (String name : List.of(ESTIMATION, MEASUREMENTS)) {
            CommandSpec mixin = Objects.requireNonNull(spec).mixins().get(name);
            for (OptionSpec option : Objects.requireNonNull(mixin).options()) {
                for (String value : option.originalStringValues()) {
                    settings.add(option.longestName() + (option.arity().max() == 0 ? "" : " " + value));
                }
            }
        }
        for (String condition : output.where()) {
            settings.add("--where '" + condition + "'");
        }
        return settings;
    }
}

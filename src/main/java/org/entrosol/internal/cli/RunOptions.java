package org.entrosol.internal.cli;

import picocli.CommandLine.Mixin;

/** All the options that {@code estimate} and {@code screen} share. */
final class RunOptions {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    EstimationOptions estimation = new EstimationOptions();

    @Mixin
    MeasurementOptions measurements = new MeasurementOptions();
}

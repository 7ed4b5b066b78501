package org.entrosol.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.entrosol.internal.pipeline.Inputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a row for every record of a library. */
@Command(
        name = "screen",
        description = "Write a row of results for every record of a library, as CSV by default.",
        footer = {
            "",
            "Examples:",
            "  entrosol screen library.sdf.gz -o out.csv",
            "  entrosol screen deck.csv --measured mp=MeltingPoint -o deck.xlsx",
            "  entrosol screen deck.csv --where 'logs > -4 or ionization = base' -o keep.sdf"
        })
final class ScreenCommand implements Callable<Integer>, TakesOperands {
    private final Streams streams;

    @Parameters(
            paramLabel = "FILE",
            description = "SMILES, MOL, SD, CSV, TSV or xlsx files. Default, or -: standard input.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private RunOptions options = new RunOptions();

    ScreenCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void setOperands(List<String> operands) {
        files = operands;
    }

    @Override
    public Integer call() {
        Screening screening = new Screening(Screening.Purpose.SCREEN, options, streams);
        try (Inputs inputs = options.input.openFiles(files, streams)) {
            return screening.run(inputs);
        }
    }
}

package org.entrosol.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.entrosol.internal.pipeline.Inputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows all that can be said of a few structures. */
@Command(
        name = "estimate",
        description = "Show the solubility and entropies of a structure, as readable text by default.",
        footer = {
            "",
            "Examples:",
            "  entrosol estimate 'CC(=O)Oc1ccccc1C(=O)O' --mp 135",
            "  entrosol estimate 'CC(C)Cc1ccc(cc1)C(C)C(=O)O' --ph 7.4 --pka-acid 4.4",
            "  entrosol estimate lead.mol --format jsonl"
        })
final class EstimateCommand implements Callable<Integer>, TakesOperands {
    private final Streams streams;

    @Parameters(
            paramLabel = "STRUCTURE",
            description = "SMILES strings in quotes, or files. Default, or -: standard input.")
    private List<String> structures = new ArrayList<>();

    @Mixin
    private RunOptions options = new RunOptions();

    EstimateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void setOperands(List<String> operands) {
        structures = operands;
    }

    @Override
    public Integer call() {
        Screening screening = new Screening(Screening.Purpose.ESTIMATE, options, streams);
        try (Inputs inputs = options.input.openStructuresOrFiles(structures, streams)) {
            return screening.run(inputs);
        }
    }
}

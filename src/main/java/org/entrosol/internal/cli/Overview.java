package org.entrosol.internal.cli;

import java.util.Objects;
import org.entrosol.internal.model.FittedModel;
import picocli.CommandLine.Command;

/** What {@code entrosol --help} and {@code --version} say. */
@Command(
        name = "entrosol",
        mixinStandardHelpOptions = true,
        description = "Entropies and aqueous solubility from chemical structure.",
        footer = {
            "",
            "Examples:",
            "  entrosol estimate 'CC(=O)Oc1ccccc1C(=O)O' --mp 135",
            "  entrosol screen library.sdf.gz -o out.csv",
            "  entrosol screen --help",
            "",
            "Exit codes: 0 finished, 1 could not finish, 2 wrong usage."
        })
final class Overview {
    static String version() {
        String release = Overview.class.getPackage().getImplementationVersion();
        return "entrosol " + Objects.requireNonNullElse(release, "(not packaged)") + ", model "
                + FittedModel.shipped().version();
    }
}

package org.entrosol.internal.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Runs the usual commands once, so that the launcher can have Java archive the classes that they load. */
public final class Rehearsal {
    private static final String SMILES = "C[C@H](N)C(=O)O alanine\nc1ccccc1[NH3+].[Cl-] a salt\nC1CC an error\n";
    private static final String SD_RECORD = """
            methanol


              2  1  0  0  0  0  0  0  0  0999 V2000
                0.0000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0
                1.3000    0.7500    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0
              1  2  1  0
            M  END
            > <ID>
            1

            $$$$
            """;

    private Rehearsal() {}

    public static void main(String[] args) {
        Main.prepareProcess();
        Preloader.start();
        run("", "estimate", "CC(=O)Oc1ccccc1C(=O)O", "[Na+].[Cl-]", "--mp", "135");
        run("", "explain", "CCCCOC(=O)c1ccc(N)cc1");
        run(SMILES, "screen");
        run(SD_RECORD, "screen");
        run("name,smiles\nethanol,CCO\n", "screen", "--where", "logs > -4");
    }

    private static void run(String input, String... args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Main.run(args, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), nowhere, nowhere);
    }
}

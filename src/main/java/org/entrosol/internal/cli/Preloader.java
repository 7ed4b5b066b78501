package org.entrosol.internal.cli;

import org.entrosol.Columns;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.model.FittedModel;
import org.entrosol.internal.structure.Structures;

/** Loads the weights and the parser on a second core, while the first reads the options and opens the inputs. */
final class Preloader implements Runnable {
    private Preloader() {}

    static void start() {
        Thread thread = new Thread(new Preloader(), "entrosol-preloader");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            FittedModel.shipped();
            Structures.smiles("C");
            Columns.all();
        } catch (StructureException | RuntimeException | LinkageError e) {
            // The command meets the same fault, and reports it.
        }
    }
}

package org.entrosol.internal.ion;

import static org.entrosol.testing.Smiles.molecule;

import org.entrosol.internal.equation.Constants;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.standardize.Standardizer;

/** Runs {@link Ions} on a SMILES string, with inputs named as on the command line. */
final class IonCase {
    private IonCase() {}

    static IonValues of(String smiles) {
        return of(smiles, "", 0);
    }

    static IonValues of(String smiles, String input, double value) {
        IonInputs inputs = new IonInputs(
                input.equals("r12") ? value : Double.NaN,
                input.equals("radius") ? value : Double.NaN,
                input.equals("gamma") ? value : Double.NaN,
                input.equals("molality") ? value : Double.NaN,
                input.equals("vm") ? value : Double.NaN);
        return Ions.estimate(Standardizer.parent(molecule(smiles), false), inputs, IonCase::volume);
    }

    static double eu(double joules) {
        return joules / Constants.JOULES_PER_CALORIE;
    }

    /** Gives methylamine the paper's 40 cm³/mol, and other molecules its density; none if silicon is present. */
    private static double volume(Molecule neutral) {
        boolean unknown = neutral.netCharge() != 0 || Ion.labelOf(neutral).contains("Si");
        return unknown ? Double.NaN : neutral.molarMass() * 40 / 31.058;
    }
}

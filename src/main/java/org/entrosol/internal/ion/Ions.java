package org.entrosol.internal.ion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.standardize.Parent;
import org.entrosol.internal.standardize.Species;

/** Sends an ion, a salt, a complex or a weak acid to the method that covers it. All of them work on the drawing. */
public final class Ions {
    private Ions() {}

    /** Returns false for an ordinary organic molecule, for which {@link #estimate} has nothing. */
    public static boolean mayApply(Parent parent) {
        Molecule drawn = parent.drawn();
        return !parent.organic()
                || parent.species() != Species.MOLECULE
                || drawn.componentCount() > 1
                || drawn.netCharge() != 0;
    }

    /**
     * Estimates whatever applies.
     *
     * @param fittedVolume gives the cm³/mol of a neutral organic molecule, or NaN
     */
    public static IonValues estimate(Parent parent, IonInputs inputs, ToDoubleFunction<Molecule> fittedVolume) {
        if (!mayApply(parent)) {
            return IonValues.NONE;
        }
        List<Ion> solutes = solutes(parent.drawn());
        boolean ionic = solutes.stream().anyMatch(solute -> solute.charge() != 0);
        boolean lone = solutes.size() == 1;
        if (!ionic && !(lone && (solutes.get(0).isNeutralAcid() || parent.species() == Species.COMPLEX))) {
            return !parent.organic() && hasIonicBond(parent.drawn())
                    ? new IonValues().note("for its values as a salt, draw it as ions, such as [Na+].[Cl-]")
                    : IonValues.NONE;
        }
        IonValues values =
                lone ? alone(solutes.get(0), inputs, fittedVolume) : Salt.estimate(solutes, inputs, fittedVolume);
        return values.flagIf(
                solutes.size() < parent.drawn().componentCount()
                        && !values.method().isEmpty(),
                IonFlag.HYDRATE);
    }

    /** Returns an oxy-anion's r12 in Å from radii, even if the paper prints one; NaN for any other structure. */
    public static double estimatedR12(Molecule ion) {
        OxySkeleton skeleton = OxySkeleton.of(ion);
        return skeleton == null ? Double.NaN : OxyDistances.estimated(skeleton);
    }

    private static boolean hasIonicBond(Molecule drawn) {
        return IntStream.range(0, drawn.atomCount())
                .anyMatch(atom -> Elements.isAlkaliOrAlkalineEarth(drawn.element(atom)) && drawn.degree(atom) > 0);
    }

    private static boolean isWater(Molecule component) {
        return component.atomCount() == 1
                && component.element(0) == Elements.O
                && component.hydrogens(0) == 2
                && component.charge(0) == 0;
    }

    private static List<Ion> solutes(Molecule drawn) {
        List<Ion> solutes = new ArrayList<>();
        for (int number = 0; number < drawn.componentCount(); number++) {
            Molecule component = drawn.extract(number);
            if (!isWater(component)) {
                solutes.add(new Ion(component));
            }
        }
        return solutes;
    }

    private static IonValues alone(Ion ion, IonInputs inputs, ToDoubleFunction<Molecule> fittedVolume) {
        IonValues values = ion.estimate(ion.kind().size(inputs), fittedVolume);
        return Double.isNaN(inputs.gamma()) ? values : values.note(Salt.GAMMA_UNUSED);
    }
}

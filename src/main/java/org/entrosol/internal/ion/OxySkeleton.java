package org.entrosol.internal.ion;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.entrosol.internal.equation.OxyAnion.Shape;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.jspecify.annotations.Nullable;

/**
 * An oxy-anion or its acid, as centres that carry terminal atoms. It reads elements, hydrogens and the net charge, but
 * no bond order and no charge of an atom, so that all resonance forms are alike.
 */
final class OxySkeleton {
    /** As in triphosphate; the paper's largest ion, dichromate, has three. */
    private static final int MOST_CENTRES = 5;

    private static final int MOST_NEIGHBOURS = 6;

    /** Metals whose oxy-anions may keep a lone pair, as in stannite. Any other counts as having none. */
    private static final NamedNumbers METAL_VALENCE_ELECTRONS = new NamedNumbers("""
            Ga 3  In 3  Tl 3  Sn 4  Pb 4  Bi 5  Po 6  Ti 4  V 5  Nb 5  Ta 5  Cr 6  Mo 6  W 6
            Mn 7  Tc 7  Re 7  Fe 8  Ru 8  Os 8  Co 9  Ni 10  Cu 11""");

    private final Molecule molecule;
    private final int[] centres;
    private final int[] terminals;

    private OxySkeleton(Molecule molecule) {
        this.molecule = molecule;
        centres = atoms().filter(this::isCentre).toArray();
        terminals = atoms().filter(atom -> !isCentre(atom)).toArray();
    }

    /** Returns null if the component is neither an oxy-anion, an oxy-acid, nor a related ion such as azide. */
    static @Nullable OxySkeleton of(Molecule component) {
        if (component.netCharge() > 0 || component.bondCount() != component.atomCount() - 1) {
            return null;
        }
        OxySkeleton skeleton = new OxySkeleton(component);
        return skeleton.isHydroxide() || skeleton.isLinearRelated() || skeleton.isOxygenated() ? skeleton : null;
    }

    private IntStream atoms() {
        return IntStream.range(0, molecule.atomCount());
    }

    private boolean isCentre(int atom) {
        return molecule.atomCount() == 2 ? molecule.element(atom) != Elements.O : molecule.degree(atom) > 1;
    }

    boolean isHydroxide() {
        return molecule.atomCount() == 1 && molecule.element(0) == Elements.O && hydrogens() == 1 && charge() == -1;
    }

    /** Accepts azide, cyanate and its heavier kin, and cyanic acid. */
    private boolean isLinearRelated() {
        return molecule.atomCount() == 3
                && dissociatedCharge() == -1
                && hydrogens() == hydroxyls()
                && switch (formula()) {
                    case "N N N", "C N O", "C N S", "C N Se" -> true;
                    default -> false;
                };
    }

    private boolean isOxygenated() {
        boolean oxygenated = centres.length > 0
                && Arrays.stream(terminals).anyMatch(atom -> molecule.element(atom) == Elements.O)
                && Arrays.stream(terminals).allMatch(this::isLigand)
                && Arrays.stream(centres).allMatch(this::isPlausibleCentre)
                && Arrays.stream(centres).anyMatch(atom -> molecule.element(atom) != Elements.O);
        boolean carbon = atoms().anyMatch(atom -> molecule.element(atom) == Elements.C);
        boolean metalHydroxide = charge() == 0 && molecule.hasMetal() && acidHydrogens() == terminals.length;
        return oxygenated
                && !metalHydroxide
                && centres.length <= MOST_CENTRES
                && dissociatedCharge() < 0
                && terminalBondOrders() > 0
                && (!carbon || isCarbonate() || isOxalate());
    }

    /** Accepts a terminal O or S, with at most one H. An O on another O is a peroxide, which no class describes. */
    private boolean isLigand(int atom) {
        return (molecule.element(atom) == Elements.O || molecule.element(atom) == Elements.S)
                && molecule.hydrogens(atom) <= 1
                && molecule.element(molecule.neighbor(atom, 0)) != Elements.O;
    }

    /** Only phosphorus and sulfur hold hydrogen in an oxy-anion, as in phosphite. */
    private boolean isPlausibleCentre(int atom) {
        int element = molecule.element(atom);
        boolean alkali = Elements.isAlkaliOrAlkalineEarth(element)
                && !Elements.symbol(element).equals("Be");
        return !alkali
                && element != Elements.H
                && molecule.degree(atom) <= MOST_NEIGHBOURS
                && (molecule.hydrogens(atom) == 0
                        || (molecule.degree(atom) > 1 && (element == Elements.P || element == Elements.S)));
    }

    private boolean isCarbonate() {
        return formula().equals("C O O O") && dissociatedCharge() == -2;
    }

    private boolean isOxalate() {
        return formula().equals("C C O O O O") && centres.length == 2 && hydrogens() == 0 && charge() == -2;
    }

    /** Lists the symbols of the centres and then of the terminal atoms, as in {@code S O O O S} for thiosulfate. */
    private String formula() {
        return symbols(centres) + " " + symbols(terminals);
    }

    private String symbols(int[] atoms) {
        return Arrays.stream(atoms)
                .mapToObj(atom -> Elements.symbol(molecule.element(atom)))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    /** Names the fully dissociated ion, as in {@code POOOO-3} for phosphoric acid and each of its ions. */
    String family() {
        return formula().replace(" ", "") + "H".repeat(hydrogens() - acidHydrogens()) + dissociatedCharge();
    }

    Molecule molecule() {
        return molecule;
    }

    int centreCount() {
        return centres.length;
    }

    IntStream terminals() {
        return Arrays.stream(terminals);
    }

    int charge() {
        return molecule.netCharge();
    }

    private int dissociatedCharge() {
        return charge() - acidHydrogens();
    }

    private int hydrogens() {
        return atoms().map(molecule::hydrogens).sum();
    }

    int acidHydrogens() {
        return terminals().map(molecule::hydrogens).sum();
    }

    int hydroxyls() {
        return terminals()
                .filter(atom -> molecule.element(atom) == Elements.O)
                .map(molecule::hydrogens)
                .sum();
    }

    /** Returns the sum of the orders of the bonds to terminal atoms, in the form that has all charges on those atoms. */
    int terminalBondOrders() {
        return dissociatedCharge()
                + terminals()
                        .map(atom -> Elements.usualValence(molecule.element(atom), 0))
                        .sum();
    }

    /** Applies Pauling's rule, that an acid is strong if a centre has two oxygens without hydrogen. */
    boolean isStrongAcid() {
        return Arrays.stream(centres).anyMatch(centre -> bareTerminals(centre) >= 2);
    }

    private long bareTerminals(int centre) {
        return terminals()
                .filter(atom -> molecule.neighbor(atom, 0) == centre && molecule.hydrogens(atom) == 0)
                .filter(atom -> molecule.element(atom) != Elements.N)
                .count();
    }

    /** Returns the class of the ion that is left after losing this many protons, or null if the paper has none. */
    @Nullable
    Shape shape(int protonsLost) {
        int hydrogens = hydrogens() - protonsLost;
        if (molecule.atomCount() + hydrogens == 2) {
            return Shape.DIATOMIC;
        }
        return switch (hydrogens) {
            case 0 -> centres.length > 1 ? Shape.SEVERAL_CENTRES : shapeAboutCentre();
            case 1 -> Shape.ONE_HYDROGEN;
            case 2 -> Shape.TWO_HYDROGENS;
            case 3 -> Shape.THREE_HYDROGENS;
            case 4 -> Shape.FOUR_HYDROGENS;
            default -> null;
        };
    }

    private @Nullable Shape shapeAboutCentre() {
        int centre = molecule.element(centres[0]);
        double electrons = Elements.isMetal(centre)
                ? METAL_VALENCE_ELECTRONS.get(Elements.symbol(centre))
                : Elements.valenceElectrons(centre);
        boolean lonePair = electrons - terminalBondOrders() >= 2;
        boolean dioxo = terminals().allMatch(atom -> molecule.element(atom) == Elements.O);
        Shape linear = dioxo ? Shape.LINEAR_DIOXO : Shape.LINEAR_RELATED;
        return switch (terminals.length) {
            case 2 -> lonePair ? Shape.BENT : linear;
            case 3 -> lonePair ? Shape.PYRAMIDAL : Shape.PLANAR;
            case 4 -> tetrahedral();
            default -> null;
        };
    }

    private @Nullable Shape tetrahedral() {
        return switch (dissociatedCharge()) {
            case -1, -2 -> Shape.TETRAHEDRAL;
            case -3 -> Shape.TETRAHEDRAL_MINUS_3;
            case -4 -> Shape.TETRAHEDRAL_MINUS_4;
            default -> null;
        };
    }
}

package org.entrosol.internal.standardize;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.core.Flag;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;

/** Chooses the parent among the components of a salt, solvate or mixture. */
final class Components {
    private Components() {}

    /** Returns the parent of a structure that has an organic component, and flags whatever else there was. */
    static Molecule strip(Molecule whole, List<Flag> flags) {
        List<Component> components = split(whole);
        Component parent = components.get(0);
        for (Component component : components) {
            if (component != parent && component.outranks(parent)) {
                parent = component;
            }
        }
        boolean salt = false;
        boolean metal = false;
        boolean mixture = false;
        for (Component other : components) {
            if (other != parent && (other.role == Role.INORGANIC || other.key != parent.key)) {
                boolean companion = other.isCompanionOf(parent);
                salt |= companion;
                mixture |= !companion;
                metal |= holdsBindingMetal(other.molecule);
            }
        }
        addIf(salt, StructureFlag.SALT_STRIPPED, flags);
        addIf(metal, StructureFlag.METAL_STRIPPED, flags);
        addIf(mixture, StructureFlag.MIXTURE, flags);
        return parent.molecule;
    }

    /** Returns whether the structure holds more than one compound. */
    static boolean areDifferent(Molecule whole) {
        if (whole.componentCount() == 1) {
            return false;
        }
        long first = GraphHash.compound(whole.extract(0));
        for (int component = 1; component < whole.componentCount(); component++) {
            if (GraphHash.compound(whole.extract(component)) != first) {
                return true;
            }
        }
        return false;
    }

    private static List<Component> split(Molecule whole) {
        List<Component> components = new ArrayList<>();
        int candidates = 0;
        for (int index = 0; index < whole.componentCount(); index++) {
            Component component = new Component(whole.extract(index));
            candidates += component.role == Role.INORGANIC ? 0 : 1;
            components.add(component);
        }
        // A lone organic component, as in a hydrochloride, is the parent whatever it is.
        if (candidates > 1) {
            for (Component component : components) {
                component.identify();
            }
        }
        return components;
    }

    private static boolean holdsBindingMetal(Molecule molecule) {
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            int element = molecule.element(atom);
            if (Elements.isMetal(element) && !Elements.isAlkaliOrAlkalineEarth(element)) {
                return true;
            }
        }
        return false;
    }

    private static void addIf(boolean condition, Flag flag, List<Flag> flags) {
        if (condition) {
            flags.add(flag);
        }
    }

    private static final class Component {
        private final Molecule molecule;
        private Role role;
        private long key;

        Component(Molecule molecule) {
            this.molecule = molecule;
            if (Composition.isOrganic(molecule)) {
                role = Role.COMPOUND;
            } else {
                boolean complex = holdsBindingMetal(molecule) && Composition.isComplex(molecule);
                role = complex ? Role.INORGANIC_COMPLEX : Role.INORGANIC;
            }
        }

        void identify() {
            key = GraphHash.compound(molecule);
            if (role == Role.COMPOUND) {
                role = CounterIons.role(key);
            }
        }

        /** Ranks by role, heavy atoms and the neutral form's mass; the hashes settle a tie between isomers. */
        boolean outranks(Component other) {
            if (role != other.role) {
                return role.compareTo(other.role) > 0;
            }
            if (molecule.atomCount() != other.molecule.atomCount()) {
                return molecule.atomCount() > other.molecule.atomCount();
            }
            if (neutralMassMilliDaltons() != other.neutralMassMilliDaltons()) {
                return neutralMassMilliDaltons() > other.neutralMassMilliDaltons();
            }
            return key == other.key ? GraphHash.exact(molecule) > GraphHash.exact(other.molecule) : key > other.key;
        }

        private long neutralMassMilliDaltons() {
            long hydrogenMilliDaltons = 1008;
            return Math.round(1000 * molecule.molarMass()) - hydrogenMilliDaltons * molecule.netCharge();
        }

        /** Returns whether this is a counter-ion or solvent of the parent, rather than a second compound. */
        boolean isCompanionOf(Component parent) {
            int charge = molecule.netCharge();
            int parentCharge = parent.molecule.netCharge();
            return switch (role) {
                case INORGANIC, INORGANIC_COMPLEX -> true;
                case SOLVENT -> parent.role != Role.SOLVENT;
                case ACID, ACTIVE_ACID -> charge != 0 || parentCharge > 0 || parent.has(Elements.N);
                case BASE -> charge != 0 || parentCharge < 0 || parent.has(Elements.O);
                case COMPOUND -> false;
            };
        }

        private boolean has(int element) {
            for (int atom = 0; atom < molecule.atomCount(); atom++) {
                if (molecule.element(atom) == element) {
                    return true;
                }
            }
            return false;
        }
    }
}

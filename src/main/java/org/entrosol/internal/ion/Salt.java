package org.entrosol.internal.ion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.entrosol.internal.graph.Molecule;

/** The sum of a salt's ions, for the formula unit as drawn. If one ion lacks a value, so does the salt. */
final class Salt {
    static final String GAMMA_UNUSED = "--gamma was not used: it applies to balanced salts of monatomic ions";

    private final List<Ion> ions;
    private final IonInputs inputs;
    private final ToDoubleFunction<Molecule> fittedVolume;
    private final List<IonValues> parts = new ArrayList<>();
    private final IonValues remarks = new IonValues();

    private Salt(List<Ion> ions, IonInputs inputs, ToDoubleFunction<Molecule> fittedVolume) {
        // Sorted, so that the order of the drawing changes neither a sum nor a message.
        this.ions = ions.stream()
                .sorted(Comparator.comparing(Ion::label).thenComparingDouble(Ion::molarMass))
                .toList();
        this.inputs = inputs;
        this.fittedVolume = fittedVolume;
    }

    static IonValues estimate(List<Ion> ions, IonInputs inputs, ToDoubleFunction<Molecule> fittedVolume) {
        return new Salt(ions, inputs, fittedVolume).estimate();
    }

    private IonValues estimate() {
        for (Ion ion : ions) {
            parts.add(
                    ion.charge() == 0
                            ? IonValues.uncovered(ion.label() + " is no ion, so the components were not summed")
                            : ion.estimate(Double.NaN, fittedVolume));
        }
        for (Ion.Kind kind : Ion.Kind.values()) {
            applyGivenSize(kind);
        }
        int charge = ions.stream().mapToInt(Ion::charge).sum();
        boolean covered = parts.stream().allMatch(IonValues::hasEntropy);
        IonValues salt = covered ? sum(charge) : new IonValues();
        parts.stream().filter(part -> covered || !part.hasEntropy()).forEach(salt::adopt);
        salt.adopt(remarks);
        return salt.flagIf(charge != 0, IonFlag.UNBALANCED_CHARGES);
    }

    /** Gives the user's size to the only ion that takes it or, among several, to the only one that needs it. */
    private void applyGivenSize(Ion.Kind kind) {
        double size = kind.size(inputs);
        if (Double.isNaN(size)) {
            return;
        }
        List<Integer> takers = IntStream.range(0, ions.size())
                .filter(i -> ions.get(i).kind() == kind && ions.get(i).charge() != 0)
                .boxed()
                .toList();
        List<Integer> needy =
                takers.stream().filter(i -> !parts.get(i).hasEntropy()).toList();
        if (species(takers) == 1 || species(needy) == 1) {
            for (int i : species(takers) == 1 ? takers : needy) {
                parts.set(i, ions.get(i).estimate(size, fittedVolume));
            }
        } else if (!takers.isEmpty()) {
            remarks.note(kind.option() + " was not used, since it could be that of several ions; give the ion alone");
        }
    }

    private long species(List<Integer> numbers) {
        return numbers.stream().map(i -> ions.get(i).label()).distinct().count();
    }

    private IonValues sum(int charge) {
        String method =
                parts.stream().map(IonValues::method).distinct().sorted().collect(Collectors.joining(" + "));
        IonValues salt = IonValues.ofIon(method, charge, total(IonValues::aqueousEntropy))
                .hydration(total(IonValues::hydrationEntropy), total(IonValues::hydrationFreeEnergy));
        boolean interacts = charge == 0 && !Double.isNaN(salt.hydrationFreeEnergy());
        boolean hasGamma = !Double.isNaN(inputs.gamma());
        if (hasGamma && interacts) {
            salt.interact(ions.size(), Math.log10(inputs.gamma()));
        } else if (hasGamma) {
            salt.note(GAMMA_UNUSED);
        } else if (interacts && !Double.isNaN(inputs.molality())) {
            double squares =
                    ions.stream().mapToInt(ion -> ion.charge() * ion.charge()).sum();
            salt.interactAt(ions.size(), squares / ions.size(), inputs.molality() * squares / 2);
        }
        return salt;
    }

    private double total(ToDoubleFunction<IonValues> value) {
        return parts.stream().mapToDouble(value).sum();
    }
}

package org.entrosol.internal.estimate;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.entrosol.internal.core.UsageException;

/** A property that the user may have measured. Its options, its flags and their help all derive from this table. */
public enum Quantity {
    MP("melting point", Dimension.TEMPERATURE, -273, 4500),
    BP("normal boiling point", Dimension.TEMPERATURE, -273, 6500),
    VM("molar volume of the liquid", Dimension.VOLUME, 1, 50_000),
    DENSITY("density of the liquid", Dimension.DENSITY, 0.02, 25),
    SOLID_DENSITY("density of the solid", Dimension.DENSITY, 0.02, 25),
    LOGP("log P in octanol and water", Dimension.NUMBER, -20, 40),
    S_GAS("entropy of the ideal gas", Dimension.ENTROPY, 1, 100_000),
    VAPOR_PRESSURE("vapour pressure at --temperature", Dimension.PRESSURE, 1e-30, 1e9),
    R12("distance from an oxy-anion's central atom to oxygen", Dimension.LENGTH, 0.5, 5),
    RADIUS("Pauling radius of a monatomic ion", Dimension.LENGTH, 0.05, 4),
    GAMMA("mean activity coefficient of a salt", Dimension.NUMBER, 1e-6, 1000),
    PKA_ACID("pKa of the most acidic group", Dimension.NUMBER, -20, 60),
    PKA_BASE("pKa of the most basic group (protonated)", Dimension.NUMBER, -20, 60);

    private final String meaning;
    private final Dimension dimension;
    private final double least;
    private final double most;

    Quantity(String meaning, Dimension dimension, double least, double most) {
        this.meaning = meaning;
        this.dimension = dimension;
        this.least = least;
        this.most = most;
    }

    /** Finds a quantity by its {@link #key}, in any letter case and with a hyphen or an underscore. */
    public static Quantity named(String key) {
        String name = key.strip().replace('-', '_');
        for (Quantity quantity : values()) {
            if (quantity.name().equalsIgnoreCase(name)) {
                return quantity;
            }
        }
        throw new UsageException("unknown measurement '" + key + "'; use one of "
                + Arrays.stream(values()).map(Quantity::key).collect(Collectors.joining(", ")));
    }

    /** Returns the option's name without its dashes, as in {@code solid-density}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String meaning() {
        return meaning;
    }

    /** Returns the unit of a bare number, or nothing for a pure number. */
    public String unit() {
        return dimension.unit();
    }

    Dimension dimension() {
        return dimension;
    }

    /** Returns whether any substance could have this value. One that none could is a slip or in another unit. */
    boolean isPossible(double value) {
        return value >= least && value <= most;
    }

    /** Returns whether this is a property of the sample as a whole, which a salt does not share with its parent. */
    boolean isOfBulk() {
        return this == MP || this == BP || this == VM || this == DENSITY || this == SOLID_DENSITY;
    }

    /** Returns whether a model estimates it, so that a bound has something to act on. */
    boolean isEstimated() {
        return this == MP || this == BP || this == VM || this == LOGP || this == S_GAS;
    }
}

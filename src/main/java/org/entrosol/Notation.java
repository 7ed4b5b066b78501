package org.entrosol;

import org.entrosol.internal.core.Decimals;
import org.entrosol.internal.equation.Constants;

/** A kind of column: the suffix of its name, its unit and how its values are printed. */
enum Notation {
    PLAIN("", "", 0),
    LOG("", "", 2),
    LOG_MOLAR("", "log10 mol/L", 2),
    MASS("_g_mol", "g/mol", 2),
    VOLUME("_cm3_mol", "cm3/mol", 1),
    CELSIUS("_c", "deg C", 1),
    MG_PER_ML("_mg_ml", "mg/mL", Notation.SIGNIFICANT),
    MICROMOLAR("_um", "umol/L", Notation.SIGNIFICANT),
    ENTROPY("_j_mol_k", "J/(mol K)", "_cal_mol_k", "cal/(mol K)"),
    ENERGY("_kj_mol", "kJ/mol", "_kcal_mol", "kcal/mol");

    private static final int SIGNIFICANT = -1;
    private static final int SIGNIFICANT_FIGURES = 3;

    private final String suffix;
    private final String unit;
    private final String calorieSuffix;
    private final String calorieUnit;
    private final int decimals;
    private final double perCalorieUnit;

    Notation(String suffix, String unit, int decimals) {
        this(suffix, unit, suffix, unit, decimals, 1);
    }

    Notation(String suffix, String unit, String calorieSuffix, String calorieUnit) {
        this(suffix, unit, calorieSuffix, calorieUnit, 1, Constants.JOULES_PER_CALORIE);
    }

    Notation(
            String suffix, String unit, String calorieSuffix, String calorieUnit, int decimals, double perCalorieUnit) {
        this.suffix = suffix;
        this.unit = unit;
        this.calorieSuffix = calorieSuffix;
        this.calorieUnit = calorieUnit;
        this.decimals = decimals;
        this.perCalorieUnit = perCalorieUnit;
    }

    String suffix(Units units) {
        return units == Units.SI ? suffix : calorieSuffix;
    }

    String unit(Units units) {
        return units == Units.SI ? unit : calorieUnit;
    }

    String format(double valueInSi, Units units) {
        double value = units == Units.SI ? valueInSi : valueInSi / perCalorieUnit;
        return decimals == SIGNIFICANT
                ? Decimals.significant(value, SIGNIFICANT_FIGURES)
                : Decimals.fixed(value, decimals);
    }
}

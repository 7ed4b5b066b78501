package org.entrosol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.entrosol.internal.count.Counts;
import org.entrosol.internal.estimate.Evaluation;
import org.entrosol.internal.standardize.Formula;
import org.entrosol.internal.structure.Structures;
import org.jspecify.annotations.Nullable;

/**
 * Every column, defined once. The file formats, the help and the plugins all derive from this table.
 *
 * <p>Later releases may add columns, but remove or rename none.
 */
public final class Columns {
    private static final List<Column<?>> ALL = new ArrayList<>();
    private static final boolean DEFAULT = true;
    private static final boolean ON_REQUEST = false;

    private static final String IDENTITY = "identity";
    private static final String SOLUBILITY = "solubility";
    private static final String COUNTS = "counts";
    private static final String PUBLISHED = "published";
    private static final String FITTED = "fitted";
    static final String IONS = "ions";

    private static final String ONE_ATM = "1 atm";
    private static final String SOLUTION = "neutral form in water, at --temperature";
    private static final String SOLID = "pure solid, at --temperature";
    private static final String LIQUID_IN_WATER = "neutral liquid in water, 25 deg C";
    private static final String GAS = "ideal gas, 1 atm, 25 deg C";
    private static final String AQUEOUS = "1 molal in water, 25 deg C";
    private static final String GAS_TO_AQUEOUS = "gas at 1 atm to 1 molal in water, 25 deg C";
    private static final String MELTING = "at the melting point";
    private static final String MARCUS_STATE = "at bp_c, or at --temperature given --vapor-pressure";

    private static final String INPUT = "input";
    private static final String STRUCTURE = "structure";
    private static final String FIT = "fitted model";
    private static final String CYCLE = "fitted cycle";
    private static final String CONFORMAL = "conformal fit";
    private static final String COBBLE_I = "Cobble 1953 I";
    private static final String COBBLE_III = "Cobble 1953 III";
    private static final String YALKOWSKY = "Yalkowsky 1979";
    private static final String MARCUS = "Marcus 1957";
    private static final String ABDEL_HALIM = "Abdel-Halim 1994";
    private static final String ION_PAPERS = "Cobble 1953 I and III, Abdel-Halim 1994";

    /** The column {@code record}. */
    public static final Column<Long> RECORD = in(IDENTITY, DEFAULT, "record", Notation.PLAIN, "Record")
            .means("Position in the input, from 1, counted across all files.")
            .from(INPUT)
            .define(Long.class, e -> 1L);

    /** The column {@code id}. */
    public static final Column<String> ID = in(IDENTITY, DEFAULT, "id", Notation.PLAIN, "Name")
            .means("The title or name, else an ID or catalogue field, else the record number.")
            .from(INPUT)
            .define(String.class, e -> e.drawing().title());

    /** The column {@code input_smiles}. */
    public static final Column<String> INPUT_SMILES = in(IDENTITY, DEFAULT, "input_smiles", Notation.PLAIN, "Structure")
            .means("The structure as given, with stereo and counter-ions.")
            .from(INPUT)
            .define(String.class, e -> e.drawing().smiles());

    /** The column {@code status}. */
    public static final Column<String> STATUS = in(IDENTITY, DEFAULT, "status", Notation.PLAIN, "Status")
            .means("ok, or error if the record could not be estimated.")
            .from(INPUT)
            .define(String.class, e -> "ok");

    /** The column {@code message}. */
    public static final Column<String> MESSAGE = in(IDENTITY, DEFAULT, "message", Notation.PLAIN, "Message")
            .means("The cause of an error, or why a value is missing.")
            .from(INPUT)
            .define(String.class, e -> e.remarks().message());

    /** The column {@code flags}. */
    public static final Column<String> FLAGS = in(IDENTITY, DEFAULT, "flags", Notation.PLAIN, "Flags")
            .means("Codes joined by semicolons, which entrosol columns --flags lists.")
            .from(INPUT)
            .define(String.class, e -> String.join(";", e.remarks().codes()));

    /** The column {@code formula}. */
    public static final Column<String> FORMULA = in(IDENTITY, DEFAULT, "formula", Notation.PLAIN, "Formula")
            .means("Hill formula of the parent, with D as H and no charge.")
            .from(STRUCTURE)
            .define(String.class, e -> Formula.of(e.parent().molecule()));

    /** The column {@code molar_mass_g_mol}. */
    public static final Column<Double> MOLAR_MASS = in(IDENTITY, DEFAULT, "molar_mass", Notation.MASS, "Molar mass")
            .means("Molar mass of the parent.")
            .from(STRUCTURE)
            .define(Double.class, Evaluation::molarMass);

    /** The column {@code parent_smiles}. */
    public static final Column<String> PARENT_SMILES = in(
                    IDENTITY, ON_REQUEST, "parent_smiles", Notation.PLAIN, "Parent")
            .means("The structure that was estimated, without stereo; not canonical.")
            .from(STRUCTURE)
            .define(String.class, e -> Structures.toSmiles(e.parent().molecule()));

    /** The column {@code species}. */
    public static final Column<String> SPECIES = in(IDENTITY, ON_REQUEST, "species", Notation.PLAIN, "Species")
            .means("What the parent is: molecule, ion, salt or complex.")
            .from(STRUCTURE)
            .define(String.class, e -> word(e.parent().species()));

    /** The column {@code model}. */
    public static final Column<String> MODEL = in(IDENTITY, ON_REQUEST, "model", Notation.PLAIN, "Model")
            .means("Version of the fitted weights, and of any calibration.")
            .from(FIT)
            .define(String.class, Evaluation::modelVersion);

    /** The column {@code logs}. */
    public static final Column<Double> LOGS = in(SOLUBILITY, DEFAULT, "logs", Notation.LOG_MOLAR, "log S")
            .means("Solubility in water: crystal_term plus solvation_term.")
            .from(CYCLE, SOLUTION)
            .define(Double.class, e -> e.solubility().logS());

    /** The column {@code logs_low}. */
    public static final Column<Double> LOGS_LOW = in(
                    SOLUBILITY, DEFAULT, "logs_low", Notation.LOG_MOLAR, "log S, lower limit")
            .means("Lower end of the 90% interval of logs.")
            .from(CONFORMAL, SOLUTION)
            .define(Double.class, e -> e.solubility().logSLow());

    /** The column {@code logs_high}. */
    public static final Column<Double> LOGS_HIGH = in(
                    SOLUBILITY, DEFAULT, "logs_high", Notation.LOG_MOLAR, "log S, upper limit")
            .means("Upper end of the 90% interval of logs.")
            .from(CONFORMAL, SOLUTION)
            .define(Double.class, e -> e.solubility().logSHigh());

    /** The column {@code solubility_mg_ml}. */
    public static final Column<Double> SOLUBILITY_MG_ML = in(
                    SOLUBILITY, DEFAULT, "solubility", Notation.MG_PER_ML, "Solubility")
            .means("logs as a mass of the parent.")
            .from(CYCLE, SOLUTION)
            .define(Double.class, e -> e.solubility().mgPerMl());

    /** The column {@code solubility_class}. */
    public static final Column<String> SOLUBILITY_CLASS = in(
                    SOLUBILITY, DEFAULT, "solubility_class", Notation.PLAIN, "Class")
            .means("low, moderate or high, divided at 10 and 60 ug/mL.")
            .from(CYCLE, SOLUTION)
            .define(String.class, e -> word(e.solubility().solubilityClass()));

    /** The column {@code in_domain}. */
    public static final Column<Boolean> IN_DOMAIN = in(
                    SOLUBILITY, DEFAULT, "in_domain", Notation.PLAIN, "Within the model's domain")
            .means("Whether the molecule is like those that the model was fitted on; if false, flags says why.")
            .from(FIT)
            .define(Boolean.class, e -> e.fitted().inDomain());

    /** The column {@code ionization}. */
    public static final Column<String> IONIZATION = in(
                    SOLUBILITY, DEFAULT, "ionization", Notation.PLAIN, "Ionization near pH 7")
            .means("The groups likely to be charged near pH 7: neutral, acid, base, ampholyte or permanent.")
            .from(STRUCTURE)
            .define(String.class, e -> word(e.ionization()));

    /** The column {@code limited_by}. */
    public static final Column<String> LIMITED_BY = in(SOLUBILITY, DEFAULT, "limited_by", Notation.PLAIN, "Limited by")
            .means("Which term holds the solubility down: crystal, solvation, both or neither.")
            .from(CYCLE, SOLUTION)
            .define(String.class, e -> word(e.solubility().limitedBy()));

    /** The column {@code crystal_term}. */
    public static final Column<Double> CRYSTAL_TERM = in(
                    SOLUBILITY, DEFAULT, "crystal_term", Notation.LOG, "Crystal term")
            .means("What melting the crystal costs in log S: the ideal solubility, 0 for a liquid.")
            .from(CYCLE, SOLID)
            .define(Double.class, e -> e.solubility().crystalTerm());

    /** The column {@code solvation_term}. */
    public static final Column<Double> SOLVATION_TERM = in(
                    SOLUBILITY, DEFAULT, "solvation_term", Notation.LOG_MOLAR, "Solvation term")
            .means("log S of the liquid, supercooled if need be; it does not follow --temperature.")
            .from(CYCLE, LIQUID_IN_WATER)
            .define(Double.class, e -> e.solubility().solvationTerm());

    /** The column {@code solubility_um}. */
    public static final Column<Double> SOLUBILITY_UM = in(
                    SOLUBILITY, ON_REQUEST, "solubility", Notation.MICROMOLAR, "Solubility")
            .means("logs as a concentration.")
            .from(CYCLE, SOLUTION)
            .define(Double.class, e -> e.solubility().micromolar());

    /** The column {@code logs_ph}. */
    public static final Column<Double> LOGS_PH = in(
                    SOLUBILITY, ON_REQUEST, "logs_ph", Notation.LOG_MOLAR, "log S at the given pH")
            .means("Solubility of the neutral and charged forms together; an ionizable molecule needs a pKa.")
            .from("Henderson-Hasselbalch", "in water at --ph")
            .define(Double.class, e -> e.solubility().logSAtPh());

    /** The column {@code cobble_n}. */
    public static final Column<Integer> COBBLE_N = in(COUNTS, DEFAULT, "cobble_n", Notation.PLAIN, "Cobble's N")
            .means("Heavy atoms, less branched NH2 groups; 0 for a lone atom.")
            .from(COBBLE_III)
            .define(Integer.class, e -> e.count(Counts::cobbleN));

    /** The column {@code rings}. */
    public static final Column<Integer> RINGS = in(COUNTS, DEFAULT, "rings", Notation.PLAIN, "Rings")
            .means("Bonds - atoms + 1, over the heavy atoms.")
            .from(COBBLE_III)
            .define(Integer.class, e -> e.count(Counts::rings));

    /** The column {@code branches}. */
    public static final Column<Integer> BRANCHES = in(COUNTS, DEFAULT, "branches", Notation.PLAIN, "Branches")
            .means("Bonds beyond two at each chain atom or ring system.")
            .from(COBBLE_III)
            .define(Integer.class, e -> e.count(Counts::branches));

    /** The column {@code double_bonds}. */
    public static final Column<Integer> DOUBLE_BONDS = in(
                    COUNTS, DEFAULT, "double_bonds", Notation.PLAIN, "Double bonds")
            .means("Double bonds of a Kekule structure, after cancelling adjacent charges.")
            .from(COBBLE_III)
            .define(Integer.class, e -> e.count(Counts::doubleBonds));

    /** The column {@code triple_bonds}. */
    public static final Column<Integer> TRIPLE_BONDS = in(
                    COUNTS, DEFAULT, "triple_bonds", Notation.PLAIN, "Triple bonds")
            .means("Triple bonds, after cancelling adjacent charges.")
            .from(COBBLE_III)
            .define(Integer.class, e -> e.count(Counts::tripleBonds));

    /** The column {@code oh_runs}. */
    public static final Column<Integer> OH_RUNS = in(COUNTS, DEFAULT, "oh_runs", Notation.PLAIN, "Runs of adjacent OH")
            .means("Sets of three or more adjacent carbons that each bear OH.")
            .from(COBBLE_III)
            .define(Integer.class, e -> e.count(Counts::ohRuns));

    /** The column {@code zwitterion_rings}. */
    public static final Column<Integer> ZWITTERION_RINGS = in(
                    COUNTS, ON_REQUEST, "zwitterion_rings", Notation.PLAIN, "Zwitterion rings")
            .means("Pairs of an amine and a carboxyl on one carbon; they count as rings in water.")
            .from(COBBLE_III)
            .define(Integer.class, e -> e.count(Counts::zwitterionRings));

    /** The column {@code chain_length}. */
    public static final Column<Integer> CHAIN_LENGTH = in(
                    COUNTS, DEFAULT, "chain_length", Notation.PLAIN, "Flexible chain")
            .means("Atoms in the longest path outside rings.")
            .from(YALKOWSKY)
            .define(Integer.class, e -> e.count(Counts::chainLength));

    /** The column {@code s_gas_cobble_j_mol_k}. */
    public static final Column<Double> S_GAS_COBBLE = in(
                    PUBLISHED, DEFAULT, "s_gas_cobble", Notation.ENTROPY, "Entropy of the gas")
            .means("Entropy of the gas, from the mass and the counts.")
            .from(COBBLE_III, GAS)
            .define(Double.class, e -> e.published().gasEntropy());

    /** The column {@code s_aq_cobble_j_mol_k}. */
    public static final Column<Double> S_AQ_COBBLE = in(
                    PUBLISHED, DEFAULT, "s_aq_cobble", Notation.ENTROPY, "Entropy in water")
            .means("Entropy of the neutral solute, from the counts and the molar volume, or from --s-gas.")
            .from(COBBLE_III, AQUEOUS)
            .define(Double.class, e -> e.published().aqueousEntropy());

    /** The column {@code ds_solution_cobble_j_mol_k}. */
    public static final Column<Double> DS_SOLUTION_COBBLE = in(
                    PUBLISHED, ON_REQUEST, "ds_solution_cobble", Notation.ENTROPY, "Entropy of solution of the gas")
            .means("Entropy change on dissolving the gas, from the molar volume.")
            .from(COBBLE_III, GAS_TO_AQUEOUS)
            .define(Double.class, e -> e.published().solutionEntropy());

    /** The column {@code ds_fus_yalkowsky_j_mol_k}. */
    public static final Column<Double> DS_FUS_YALKOWSKY = in(
                    PUBLISHED, DEFAULT, "ds_fus_yalkowsky", Notation.ENTROPY, "Entropy of fusion")
            .means("Entropy of fusion, from the flexible chain.")
            .from(YALKOWSKY, MELTING)
            .define(Double.class, e -> e.published().fusionEntropy());

    /** The column {@code log_x_ideal_yalkowsky}. */
    public static final Column<Double> LOG_X_IDEAL_YALKOWSKY = in(
                    PUBLISHED, DEFAULT, "log_x_ideal_yalkowsky", Notation.LOG, "Ideal solubility, log x")
            .means("log10 of the ideal mole-fraction solubility, from ds_fus_yalkowsky and mp_c.")
            .from(YALKOWSKY, SOLID)
            .define(Double.class, e -> e.published().idealLogX());

    /** The column {@code de_vap_marcus_kj_mol}. */
    public static final Column<Double> DE_VAP_MARCUS = in(
                    PUBLISHED, ON_REQUEST, "de_vap_marcus", Notation.ENERGY, "Energy of vaporization")
            .means("Energy of vaporization, from the molar volume and the vapour pressure.")
            .from(MARCUS, MARCUS_STATE)
            .define(Double.class, e -> e.published().vaporizationEnergy());

    /** The column {@code ds_vap_marcus_j_mol_k}. */
    public static final Column<Double> DS_VAP_MARCUS = in(
                    PUBLISHED, ON_REQUEST, "ds_vap_marcus", Notation.ENTROPY, "Entropy of vaporization")
            .means("Entropy of vaporization, from the molar volume and the vapour pressure.")
            .from(MARCUS, MARCUS_STATE)
            .define(Double.class, e -> e.published().vaporizationEntropy());

    /** The column {@code logs_gse}. */
    public static final Column<Double> LOGS_GSE = in(
                    PUBLISHED, ON_REQUEST, "logs_gse", Notation.LOG_MOLAR, "log S, general equation")
            .means("The general solubility equation, from mp_c and logp.")
            .from("Jain and Yalkowsky 2001", "neutral form in water, 25 deg C")
            .define(Double.class, e -> e.published().generalLogS());

    /** The column {@code vm_cm3_mol}. */
    public static final Column<Double> VM = in(FITTED, DEFAULT, "vm", Notation.VOLUME, "Molar volume")
            .means("Molar volume; --vm, --density or --solid-density replaces it.")
            .from(FIT, "liquid, 25 deg C")
            .define(Double.class, e -> e.fitted().vm());

    /** The column {@code mp_c}. */
    public static final Column<Double> MP = in(FITTED, DEFAULT, "mp", Notation.CELSIUS, "Melting point")
            .means("Melting point; --mp replaces it.")
            .from(FIT, ONE_ATM)
            .define(Double.class, e -> e.fitted().mpC());

    /** The column {@code mp_low_c}. */
    public static final Column<Double> MP_LOW = in(
                    FITTED, ON_REQUEST, "mp_low", Notation.CELSIUS, "Melting point, lower limit")
            .means("Lower end of the 90% interval of mp_c.")
            .from(CONFORMAL, ONE_ATM)
            .define(Double.class, e -> e.fitted().mpLowC());

    /** The column {@code mp_high_c}. */
    public static final Column<Double> MP_HIGH = in(
                    FITTED, ON_REQUEST, "mp_high", Notation.CELSIUS, "Melting point, upper limit")
            .means("Upper end of the 90% interval of mp_c.")
            .from(CONFORMAL, ONE_ATM)
            .define(Double.class, e -> e.fitted().mpHighC());

    /** The column {@code bp_c}. */
    public static final Column<Double> BP = in(FITTED, ON_REQUEST, "bp", Notation.CELSIUS, "Boiling point")
            .means("Boiling point; --bp replaces it.")
            .from(FIT, ONE_ATM)
            .define(Double.class, e -> e.fitted().bpC());

    /** The column {@code logp}. */
    public static final Column<Double> LOGP = in(FITTED, DEFAULT, "logp", Notation.LOG, "log P")
            .means("log10 of the octanol-water partition coefficient; --logp replaces it.")
            .from(FIT, "neutral form, 25 deg C")
            .define(Double.class, e -> e.fitted().logP());

    /** The column {@code s_gas_j_mol_k}. */
    public static final Column<Double> S_GAS = in(FITTED, ON_REQUEST, "s_gas", Notation.ENTROPY, "Entropy of the gas")
            .means("Entropy of the gas; --s-gas replaces it.")
            .from(FIT, "ideal gas, 1 bar, 25 deg C")
            .define(Double.class, e -> e.fitted().gasEntropy());

    /** The column {@code ds_fus_j_mol_k}. */
    public static final Column<Double> DS_FUS = in(FITTED, DEFAULT, "ds_fus", Notation.ENTROPY, "Entropy of fusion")
            .means("Entropy of fusion.")
            .from(FIT, MELTING)
            .define(Double.class, e -> e.fitted().fusionEntropy());

    /** The column {@code ds_vap_j_mol_k}. */
    public static final Column<Double> DS_VAP = in(
                    FITTED, ON_REQUEST, "ds_vap", Notation.ENTROPY, "Entropy of vaporization")
            .means("Entropy of vaporization.")
            .from(FIT, "at the boiling point, 1 atm")
            .define(Double.class, e -> e.fitted().vaporizationEntropy());

    /** The column {@code dg_hyd_kj_mol}. */
    public static final Column<Double> DG_HYD = in(
                    FITTED, ON_REQUEST, "dg_hyd", Notation.ENERGY, "Free energy of hydration")
            .means("Free energy of moving the molecule from the gas into water.")
            .from(FIT, "1 mol/L in both phases, 25 deg C")
            .define(Double.class, e -> e.fitted().hydrationFreeEnergy());

    /** The column {@code s_aq_ion_j_mol_k}. */
    public static final Column<Double> S_AQ_ION = in(IONS, ON_REQUEST, "s_aq_ion", Notation.ENTROPY, "Entropy in water")
            .means("Entropy of the ion, salt or complex, on the scale S(H+) = 0.")
            .from(ION_PAPERS, AQUEOUS)
            .define(Double.class, e -> e.ions().aqueousEntropy());

    /** The column {@code s_aq_ion_abs_j_mol_k}. */
    public static final Column<Double> S_AQ_ION_ABS = in(
                    IONS, ON_REQUEST, "s_aq_ion_abs", Notation.ENTROPY, "Entropy in water, absolute")
            .means("The same on the absolute scale, S(H+) = -22.2 J/(mol K).")
            .from(ION_PAPERS, AQUEOUS)
            .define(Double.class, e -> e.ions().absoluteEntropy());

    /** The column {@code ion_method}. */
    public static final Column<String> ION_METHOD = in(IONS, ON_REQUEST, "ion_method", Notation.PLAIN, "Method")
            .means("The paper that gave the values, and any reference ion.")
            .from(ION_PAPERS)
            .define(String.class, e -> e.ions().method());

    /** The column {@code ds_hyd_ion_j_mol_k}. */
    public static final Column<Double> DS_HYD_ION = in(
                    IONS, ON_REQUEST, "ds_hyd_ion", Notation.ENTROPY, "Entropy of hydration")
            .means("Entropy of hydration of a monatomic ion or a salt of such ions.")
            .from(ABDEL_HALIM, GAS_TO_AQUEOUS)
            .define(Double.class, e -> e.ions().hydrationEntropy());

    /** The column {@code dg_hyd_ion_kj_mol}. */
    public static final Column<Double> DG_HYD_ION = in(
                    IONS, ON_REQUEST, "dg_hyd_ion", Notation.ENERGY, "Free energy of hydration")
            .means("Free energy of hydration; that of a salt includes --gamma or --molality.")
            .from(ABDEL_HALIM, GAS_TO_AQUEOUS)
            .define(Double.class, e -> e.ions().hydrationFreeEnergy());

    /** The column {@code dh_hyd_ion_kj_mol}. */
    public static final Column<Double> DH_HYD_ION = in(
                    IONS, ON_REQUEST, "dh_hyd_ion", Notation.ENERGY, "Enthalpy of hydration")
            .means("Enthalpy of hydration, from the free energy and the entropy.")
            .from(ABDEL_HALIM, GAS_TO_AQUEOUS)
            .define(Double.class, e -> e.ions().hydrationEnthalpy());

    /** The column {@code s_aq_acid_cobble_j_mol_k}. */
    public static final Column<Double> S_AQ_ACID_COBBLE = in(
                    IONS, ON_REQUEST, "s_aq_acid_cobble", Notation.ENTROPY, "Entropy of the undissociated acid")
            .means("Entropy of an undissociated weak oxy-acid.")
            .from(COBBLE_I, AQUEOUS)
            .define(Double.class, e -> e.ions().acidEntropy());

    /** The column {@code ds_ionization_j_mol_k}. */
    public static final Column<Double> DS_IONIZATION = in(
                    IONS, ON_REQUEST, "ds_ionization", Notation.ENTROPY, "Entropy of the next ionization")
            .means("Entropy change when an oxy-acid or acid ion loses its next proton.")
            .from(COBBLE_I, AQUEOUS)
            .define(Double.class, e -> e.ions().ionizationEntropy());

    private Columns() {}

    /** {@return every column, in the order of output} */
    public static List<Column<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    /**
     * {@return the column with this name in either system of units, in any letter case}
     *
     * @param name a name such as {@code logs} or {@code s_gas_cal_mol_k}
     */
    public static Optional<Column<?>> named(String name) {
        for (Column<?> column : ALL) {
            if (column.name().equalsIgnoreCase(name) || column.name(Units.CAL).equalsIgnoreCase(name)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    /**
     * {@return the columns that a list names, in its order and each once}
     *
     * @param names names of columns or groups, {@code default} or {@code all}, separated by commas
     * @throws IllegalArgumentException if a name is unknown, or there is none
     */
    public static List<Column<?>> select(String names) {
        return ColumnSelection.parse(names, ALL);
    }

    private static Draft in(String group, boolean isDefault, String stem, Notation notation, String label) {
        return new Draft(group, isDefault, stem, notation, label);
    }

    private static @Nullable String word(@Nullable Enum<?> constant) {
        return constant == null ? null : constant.name().toLowerCase(Locale.ROOT);
    }

    /** A definition as it is being written. */
    private static final class Draft {
        private final String group;
        private final boolean isDefault;
        private final String stem;
        private final Notation notation;
        private final String label;
        private String meaning = "";
        private String source = "";
        private String standardState = "";

        Draft(String group, boolean isDefault, String stem, Notation notation, String label) {
            this.group = group;
            this.isDefault = isDefault;
            this.stem = stem;
            this.notation = notation;
            this.label = label;
        }

        Draft means(String meaning) {
            this.meaning = meaning;
            return this;
        }

        Draft from(String source) {
            this.source = source;
            return this;
        }

        Draft from(String source, String standardState) {
            this.standardState = standardState;
            return from(source);
        }

        <T> Column<T> define(Class<T> type, ColumnSpec.Getter getter) {
            ColumnSpec spec =
                    new ColumnSpec(group, isDefault, stem, notation, label, meaning, standardState, source, getter);
            Column<T> column = new Column<>(ALL.size(), type, spec);
            ALL.add(column);
            return column;
        }
    }
}

package org.entrosol.internal.papers;

import java.util.List;
import java.util.function.Function;
import org.entrosol.Columns;
import org.entrosol.Measurements;
import org.entrosol.Units;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.ion.Ions;
import org.entrosol.internal.papers.Recomputation.Cells;
import org.entrosol.internal.structure.Structures;

/** A table of one of the papers, and the quantities that are recomputed from its SMILES. */
public final class PaperTable {
    private static final String ENTROPY_IN_WATER = "entropy in water";
    private static final String HYDRATION_ENTROPY = "entropy of hydration";
    private static final String HYDRATION_FREE_ENERGY = "free energy of hydration";
    private static final List<PaperTable> ALL =
            List.of(gases(), solutes(), organicIons(), esters(), oxyAnions(), monatomicIons(), salts(), liquids());

    private final String name;
    private final String source;
    private final List<Recomputation> quantities;

    private PaperTable(String name, String source, Recomputation... quantities) {
        this.name = name;
        this.source = source;
        this.quantities = List.of(quantities);
    }

    public static List<PaperTable> all() {
        return ALL;
    }

    /** Returns the short name, which is also that of the table's file. */
    public String name() {
        return name;
    }

    public List<Comparison> recompute() {
        List<TableRow> rows = TableRow.read(name);
        return quantities.stream()
                .map(quantity -> quantity.run(name, source, rows))
                .toList();
    }

    private static PaperTable gases() {
        return new PaperTable(
                "cobble3-gases",
                "Cobble III (1953), footnote 11 and text",
                new Recomputation(
                        "entropy of the gas",
                        Columns.S_GAS_COBBLE,
                        Units.CAL,
                        Cells.of("s_gas", "eu"),
                        row -> Measurements.none(),
                        ""));
    }

    private static PaperTable solutes() {
        return new PaperTable(
                "cobble3-solutes",
                "Cobble III (1953), Table 2",
                new Recomputation(
                        ENTROPY_IN_WATER,
                        Columns.S_AQ_COBBLE,
                        Units.CAL,
                        Cells.of("s_aq", "eu"),
                        given("vm", "vm_cm3_mol"),
                        "The paper prints no molar volumes; these values use handbook ones."));
    }

    private static PaperTable organicIons() {
        return new PaperTable(
                "cobble3-ions",
                "Cobble III (1953), equations 5 and 6 and Table 3",
                new Recomputation(
                        ENTROPY_IN_WATER,
                        Columns.S_AQ_ION,
                        Units.CAL,
                        Cells.of("s_aq", "eu"),
                        given("vm", "vm_cm3_mol"),
                        ""));
    }

    private static PaperTable esters() {
        return new PaperTable(
                "yalkowsky-esters",
                "Yalkowsky (1979), Table III",
                new Recomputation(
                        "entropy of fusion",
                        Columns.DS_FUS_YALKOWSKY,
                        Units.CAL,
                        Cells.of("dsfus", "eu"),
                        row -> Measurements.none(),
                        ""));
    }

    private static PaperTable oxyAnions() {
        Cells cells = new Cells("", "s_aq_crc_eu", "note", 1);
        return new PaperTable(
                "cobble1-oxyanions",
                "Cobble I (1953), Tables 1 and 2",
                new Recomputation(
                        ENTROPY_IN_WATER,
                        Columns.S_AQ_ION,
                        Units.CAL,
                        cells,
                        row -> Measurements.none(),
                        "The paper plots its entropies but prints none. Observed values are the CRC Handbook's."),
                new Recomputation(
                        ENTROPY_IN_WATER + " (every r12 estimated)",
                        Columns.S_AQ_ION,
                        Units.CAL,
                        cells.withoutNote(),
                        PaperTable::estimatedDistance,
                        "Hydroxide keeps the paper's 1.40 angstrom, which is no bond length."));
    }

    private static PaperTable monatomicIons() {
        return new PaperTable(
                "abdelhalim-ions",
                "Abdel-Halim (1994), Tables 1 and 3",
                new Recomputation(
                        HYDRATION_ENTROPY,
                        Columns.DS_HYD_ION,
                        Units.SI,
                        Cells.of("ds_hyd", "j_mol_k"),
                        row -> Measurements.none(),
                        ""),
                new Recomputation(
                        HYDRATION_FREE_ENERGY,
                        Columns.DG_HYD_ION,
                        Units.SI,
                        Cells.of("dg_hyd", "kj_mol"),
                        row -> Measurements.none(),
                        "The paper omits water's constants; ours were chosen to recover its table."));
    }

    private static PaperTable salts() {
        Function<TableRow, Measurements> gamma = given("gamma", "gamma_1_molal");
        return new PaperTable(
                "abdelhalim-salts",
                "Abdel-Halim (1994), Tables 2, 5 and 6",
                new Recomputation(
                        HYDRATION_ENTROPY,
                        Columns.DS_HYD_ION,
                        Units.SI,
                        Cells.of("ds_hyd", "j_mol_k").withoutNote(),
                        gamma,
                        ""),
                new Recomputation(
                        HYDRATION_FREE_ENERGY + " at 1 mol/kg",
                        Columns.DG_HYD_ION,
                        Units.SI,
                        Cells.of("dg_hyd", "kj_mol"),
                        gamma,
                        "Misprints: Table 4 has -3682 J/mol for NaCl (should be -2060) and -13540 for SrF2 (-9737)."
                                + " Those of Table 5 for NaF, KI and SrI2 are mended here."),
                new Recomputation(
                        "enthalpy of hydration at 1 mol/kg",
                        Columns.DH_HYD_ION,
                        Units.SI,
                        Cells.of("dh_hyd", "kj_mol").withoutNote(),
                        gamma,
                        "The printed value for NaCl carries the misprint of Table 4."));
    }

    private static PaperTable liquids() {
        return new PaperTable(
                "marcus-vaporization",
                "Marcus (1957), 12 of the 22 rows of Table I",
                new Recomputation(
                        "energy of vaporization",
                        Columns.DE_VAP_MARCUS,
                        Units.CAL,
                        Cells.of("de_vap", "kcal_mol").withDecimals(2),
                        PaperTable::atBoilingPoint,
                        "The paper prints no boiling points or volumes; these values use handbook ones."),
                new Recomputation(
                        "entropy of vaporization",
                        Columns.DS_VAP_MARCUS,
                        Units.CAL,
                        Cells.of("ds_vap", "eu"),
                        PaperTable::atBoilingPoint,
                        ""));
    }

    private static Function<TableRow, Measurements> given(String measurement, String column) {
        return row -> Measurements.none().with(measurement, row.text(column));
    }

    private static Measurements estimatedDistance(TableRow row) {
        try {
            return Measurements.none()
                    .with(
                            "r12",
                            Ions.estimatedR12(Structures.smiles(row.smiles()).molecule()));
        } catch (StructureException e) {
            throw new IllegalStateException("the table has a bad structure for " + row.name(), e);
        }
    }

    private static Measurements atBoilingPoint(TableRow row) {
        return Measurements.none().with("vm", row.text("vm_at_bp_cm3_mol")).with("bp", row.text("bp_k") + " K");
    }
}

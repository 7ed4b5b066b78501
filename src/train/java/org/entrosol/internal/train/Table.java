package org.entrosol.internal.train;

import java.util.function.ToDoubleFunction;
import org.entrosol.internal.model.Prediction;

/** The tables of measurements. Each is a CSV file with a {@code smiles} column, a value column and a count {@code n}. */
enum Table {
    SOLUBILITY("solubility", "logs_mol_l", "log S", true, 2, Prediction::logS),
    INTRINSIC_SOLUBILITY("intrinsic_solubility", "logs_mol_l", "Intrinsic log S of drugs", true, 2, Prediction::logS),
    MELTING_POINT("melting_point", "mp_c", "Melting point, °C", true, 1, Prediction::mpC),
    BOILING_POINT("boiling_point", "bp_c", "Boiling point, °C", true, 1, Prediction::bpC),
    LOG_P("logp", "logp", "log P", true, 2, Prediction::logP),
    VOLUME("molar_volume", "vm_cm3_mol", "Molar volume, cm³/mol", false, 1, Prediction::vm),
    FUSION("fusion", "dsfus_j_mol_k", "ΔSfus, J/(mol K)", false, 1, Prediction::dsFus),
    GAS_ENTROPY("gas_entropy", "s_gas_j_mol_k", "Gas entropy, J/(mol K)", false, 1, Prediction::sGas),
    VAPORIZATION("vaporization", "dsvap_j_mol_k", "ΔSvap, J/(mol K)", false, 1, Prediction::dsVap),
    HYDRATION("hydration", "dghyd_kj_mol", "ΔGhyd, kJ/mol", false, 1, Prediction::dgHyd);

    final String fileStem;
    final String column;
    final String title;
    /** Whether errors are reported as an RMSE; the small tables, where one outlier would rule it, use the MAE. */
    final boolean byRmse;

    final int decimals;

    @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
    private final ToDoubleFunction<Prediction> estimate;

    Table(
            String fileStem,
            String column,
            String title,
            boolean byRmse,
            int decimals,
            ToDoubleFunction<Prediction> estimate) {
        this.fileStem = fileStem;
        this.column = column;
        this.title = title;
        this.byRmse = byRmse;
        this.decimals = decimals;
        this.estimate = estimate;
    }

    double estimate(Prediction prediction) {
        return estimate.applyAsDouble(prediction);
    }
}

package org.entrosol.cdk;

import java.util.List;
import org.entrosol.Columns;
import org.openscience.cdk.qsar.result.DoubleArrayResult;

/**
 * The aqueous solubility of the neutral form at 25 °C, as a {@link DoubleArrayResult}. Safe to share among threads.
 *
 * <p>The values are {@code logs} (log10 mol/L), {@code logs_low}, {@code logs_high}, {@code solubility_mg_ml},
 * {@code in_domain} (1 or 0), {@code crystal_term}, {@code solvation_term}, {@code mp_c} and {@code logp}. They apply
 * to organic molecules with a neutral form; for anything else the result carries an exception.
 */
public final class SolubilityDescriptor extends ColumnDescriptor {
    /** Creates the descriptor. */
    public SolubilityDescriptor() {
        super(
                "solubility",
                List.of(
                        Columns.LOGS,
                        Columns.LOGS_LOW,
                        Columns.LOGS_HIGH,
                        Columns.SOLUBILITY_MG_ML,
                        Columns.IN_DOMAIN,
                        Columns.CRYSTAL_TERM,
                        Columns.SOLVATION_TERM,
                        Columns.MP,
                        Columns.LOGP));
    }
}

package org.entrosol.cdk;

import java.util.List;
import org.entrosol.Columns;
import org.openscience.cdk.qsar.result.DoubleArrayResult;

/**
 * Published and fitted entropies in J/(mol K), as a {@link DoubleArrayResult}. Safe to share among threads.
 *
 * <p>The values are {@code s_gas_cobble}, {@code s_aq_cobble}, {@code ds_solution_cobble}, {@code ds_fus_yalkowsky},
 * {@code ds_vap_marcus}, {@code s_gas}, {@code ds_fus}, {@code ds_vap} and {@code s_aq_ion}, each with the suffix
 * {@code _j_mol_k}. One that does not apply is NaN.
 */
public final class EntropyDescriptor extends ColumnDescriptor {
    /** Creates the descriptor. */
    public EntropyDescriptor() {
        super(
                "entropy",
                List.of(
                        Columns.S_GAS_COBBLE,
                        Columns.S_AQ_COBBLE,
                        Columns.DS_SOLUTION_COBBLE,
                        Columns.DS_FUS_YALKOWSKY,
                        Columns.DS_VAP_MARCUS,
                        Columns.S_GAS,
                        Columns.DS_FUS,
                        Columns.DS_VAP,
                        Columns.S_AQ_ION));
    }
}

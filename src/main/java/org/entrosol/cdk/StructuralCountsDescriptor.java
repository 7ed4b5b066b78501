package org.entrosol.cdk;

import java.util.List;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.openscience.cdk.qsar.result.IDescriptorResult;
import org.openscience.cdk.qsar.result.IntegerArrayResult;
import org.openscience.cdk.qsar.result.IntegerArrayResultType;

/**
 * The counts of Cobble's and Yalkowsky's equations, as an {@link IntegerArrayResult}. Safe to share among threads.
 *
 * <p>The values are {@code cobble_n}, {@code rings}, {@code branches}, {@code double_bonds}, {@code triple_bonds},
 * {@code oh_runs}, {@code zwitterion_rings} and {@code chain_length}. As in CDK's own descriptors, they are all 0 in a
 * result that carries an exception.
 */
public final class StructuralCountsDescriptor extends ColumnDescriptor {
    private static final List<Column<?>> COLUMNS = List.of(
            Columns.COBBLE_N,
            Columns.RINGS,
            Columns.BRANCHES,
            Columns.DOUBLE_BONDS,
            Columns.TRIPLE_BONDS,
            Columns.OH_RUNS,
            Columns.ZWITTERION_RINGS,
            Columns.CHAIN_LENGTH);

    /** Creates the descriptor. */
    public StructuralCountsDescriptor() {
        super("counts", COLUMNS);
    }

    @Override
    public IDescriptorResult getDescriptorResultType() {
        return new IntegerArrayResultType(COLUMNS.size());
    }

    @Override
    IDescriptorResult result(double[] values) {
        IntegerArrayResult result = new IntegerArrayResult(values.length);
        for (double value : values) {
            result.add(Double.isNaN(value) ? 0 : (int) value);
        }
        return result;
    }
}

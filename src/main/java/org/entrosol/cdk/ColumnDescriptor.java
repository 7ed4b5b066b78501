package org.entrosol.cdk;

import java.util.List;
import java.util.Objects;
import org.entrosol.Column;
import org.entrosol.Entrosol;
import org.entrosol.Estimate;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.openscience.cdk.qsar.DescriptorSpecification;
import org.openscience.cdk.qsar.DescriptorValue;
import org.openscience.cdk.qsar.IMolecularDescriptor;
import org.openscience.cdk.qsar.result.DoubleArrayResult;
import org.openscience.cdk.qsar.result.DoubleArrayResultType;
import org.openscience.cdk.qsar.result.IDescriptorResult;

/**
 * A descriptor whose values are columns of an estimate. Callers read them by position, so each subclass lists its own
 * rather than taking a group, which may grow in the middle.
 */
abstract class ColumnDescriptor implements IMolecularDescriptor {
    private static final String VENDOR = "entrosol";

    private final Entrosol estimator;
    private final DescriptorSpecification specification;

    ColumnDescriptor(String name, List<Column<?>> columns) {
        estimator = Entrosol.builder().columns(columns).build();
        String version = Objects.requireNonNullElse(Entrosol.class.getPackage().getImplementationVersion(), "unknown");
        specification = new DescriptorSpecification(
                "urn:entrosol:descriptor:" + name, getClass().getName(), version, VENDOR);
    }

    /**
     * {@return the values of the molecule's neutral parent, in the order of the descriptor's names}
     *
     * <p>If the molecule is faulty or none of the values applies to it, the result has its usual length and carries an
     * exception that names the cause. Nothing is thrown.
     *
     * @param molecule a molecule, which needs no preparation and is left as it is
     */
    @Override
    public DescriptorValue calculate(IAtomContainer molecule) {
        Estimate estimate = estimator.estimate(molecule);
        double[] values = estimator.columns().stream()
                .mapToDouble(column -> number(estimate.get(column).orElse(null)))
                .toArray();
        return new DescriptorValue(
                specification,
                getParameterNames(),
                getParameters(),
                result(values),
                getDescriptorNames(),
                failure(estimate));
    }

    /** {@return the names of the values, which are those of their columns} */
    @Override
    public String[] getDescriptorNames() {
        return estimator.columns().stream().map(Column::name).toArray(String[]::new);
    }

    @Override
    public IDescriptorResult getDescriptorResultType() {
        return new DoubleArrayResultType(estimator.columns().size());
    }

    @Override
    public DescriptorSpecification getSpecification() {
        return specification;
    }

    /** Does nothing, as the descriptor builds no CDK objects. */
    @Override
    public void initialise(IChemObjectBuilder builder) {}

    @Override
    public String[] getParameterNames() {
        return new String[0];
    }

    @Override
    public @Nullable Object getParameterType(String name) {
        return null;
    }

    @Override
    public Object[] getParameters() {
        return new Object[0];
    }

    /** Refuses any parameter. For measured values and other conditions, use {@link Entrosol}. */
    @Override
    public void setParameters(Object @Nullable [] parameters) throws CDKException {
        if (parameters != null && parameters.length > 0) {
            throw new CDKException(getClass().getSimpleName() + " takes no parameters");
        }
    }

    /** Wraps the values, of which an absent one is NaN, as {@link #getDescriptorResultType} says. */
    IDescriptorResult result(double[] values) {
        DoubleArrayResult result = new DoubleArrayResult(values.length);
        for (double value : values) {
            result.add(value);
        }
        return result;
    }

    private static double number(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    private static @Nullable CDKException failure(Estimate estimate) {
        // in_domain is false, rather than absent, where there is no estimate.
        if (estimate.columns().stream().anyMatch(column -> estimate.get(column).orElse(null) instanceof Number)) {
            return null;
        }
        return new CDKException(
                estimate.message().isEmpty() ? "none of the values applies to this structure" : estimate.message());
    }
}

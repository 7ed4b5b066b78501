package example;

import org.entrosol.Columns;
import org.entrosol.Entrosol;
import org.entrosol.Estimate;
import org.entrosol.Measurements;
import org.entrosol.Units;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.openscience.cdk.qsar.DescriptorEngine;
import org.openscience.cdk.qsar.DescriptorValue;
import org.openscience.cdk.qsar.IDescriptor;
import org.openscience.cdk.qsar.IMolecularDescriptor;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

/** Calls entrosol through its own API, and then as CDK descriptors. */
public final class Example {
    private static final String ASPIRIN = "CC(=O)Oc1ccccc1C(=O)O";

    private Example() {}

    public static void main(String[] args) throws CDKException {
        useTheApi();
        useTheDescriptors();
    }

    private static void useTheApi() {
        Entrosol entrosol =
                Entrosol.builder().columns(Columns.LOGS, Columns.LIMITED_BY).build();

        Estimate fromStructure = entrosol.estimate(ASPIRIN);
        System.out.println("log S: " + fromStructure.text(Columns.LOGS, Units.SI));
        fromStructure.get(Columns.LIMITED_BY).ifPresent(cause -> System.out.println("limited by: " + cause));

        Estimate measured = entrosol.estimate(ASPIRIN, Measurements.none().with("mp", 135));
        System.out.println("log S, given the melting point: " + measured.text(Columns.LOGS, Units.SI));

        // A bad structure throws nothing.
        System.out.println("C1CC: " + entrosol.estimate("C1CC").message());
    }

    private static void useTheDescriptors() throws CDKException {
        IChemObjectBuilder builder = SilentChemObjectBuilder.getInstance();
        IAtomContainer aspirin = new SmilesParser(builder).parseSmiles(ASPIRIN);

        // The engine finds entrosol's descriptors among CDK's own.
        DescriptorEngine engine = new DescriptorEngine(IMolecularDescriptor.class, builder);
        for (IDescriptor found : engine.getDescriptorInstances()) {
            if (found instanceof IMolecularDescriptor descriptor
                    && descriptor.getSpecification().getImplementationVendor().equals("entrosol")) {
                DescriptorValue value = descriptor.calculate(aspirin);
                System.out.println(descriptor.getClass().getSimpleName());
                System.out.println("  " + String.join(",", value.getNames()));
                System.out.println("  " + value.getValue());
            }
        }
    }
}

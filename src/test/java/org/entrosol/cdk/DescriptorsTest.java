package org.entrosol.cdk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openscience.cdk.DefaultChemObjectBuilder;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.qsar.DescriptorEngine;
import org.openscience.cdk.qsar.DescriptorValue;
import org.openscience.cdk.qsar.IMolecularDescriptor;
import org.openscience.cdk.qsar.result.DoubleArrayResult;
import org.openscience.cdk.smiles.SmilesParser;

class DescriptorsTest {
    private static final String SODIUM_BENZOATE = "[Na+].[O-]C(=O)c1ccccc1[H]";

    static Stream<IMolecularDescriptor> descriptors() {
        return Stream.of(new StructuralCountsDescriptor(), new EntropyDescriptor(), new SolubilityDescriptor());
    }

    private static IAtomContainer molecule(String smiles) throws CDKException {
        return new SmilesParser(DefaultChemObjectBuilder.getInstance()).parseSmiles(smiles);
    }

    private static double value(DescriptorValue value, String name) {
        return ((DoubleArrayResult) value.getValue())
                .get(List.of(value.getNames()).indexOf(name));
    }

    @Test
    void theEngineFindsThemBesideItsOwnAndRunsThem() throws CDKException {
        DescriptorEngine all = new DescriptorEngine(IMolecularDescriptor.class, DefaultChemObjectBuilder.getInstance());
        List<String> ours = descriptors().map(d -> d.getClass().getName()).toList();
        assertTrue(all.getDescriptorClassNames().containsAll(ours));
        assertTrue(all.getDescriptorClassNames().size() > 50, "CDK's own survive the exclusions from cdk-bundle");

        DescriptorEngine engine = new DescriptorEngine(ours, DefaultChemObjectBuilder.getInstance());
        IAtomContainer phenol = molecule("Oc1ccccc1");
        engine.process(phenol);
        assertEquals(3, engine.getDescriptorSpecifications().size());
        for (var specification : engine.getDescriptorSpecifications()) {
            assertInstanceOf(DescriptorValue.class, phenol.getProperty(specification));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"CCCCCC|6,0,0,0,0,0,0,6", "CC(C)C|4,0,1,0,0,0,0,3", "C1CCCCC1|6,1,0,0,0,0,0,0"})
    void countsStandInTheDocumentedOrder(String smiles, String counts) throws CDKException {
        DescriptorValue value = new StructuralCountsDescriptor().calculate(molecule(smiles));
        assertEquals(counts, value.getValue().toString());
    }

    @Test
    void aRigidMoleculeHasYalkowskysEntropyOfFusion() throws CDKException {
        DescriptorValue value = new EntropyDescriptor().calculate(molecule("c1ccc2ccccc2c1"));
        assertEquals(13.5 * 4.184, value(value, "ds_fus_yalkowsky_j_mol_k"), 1e-9);
    }

    @Test
    void aValueThatDoesNotApplyIsNaNAndNoFailure() throws CDKException {
        DescriptorValue nitrate = new EntropyDescriptor().calculate(molecule("[O-][N+](=O)[O-]"));
        assertNull(nitrate.getException());
        assertTrue(Double.isFinite(value(nitrate, "s_aq_ion_j_mol_k")));
        assertTrue(Double.isNaN(value(nitrate, "ds_fus_j_mol_k")));
    }

    @Test
    void aStructureWithNoValueAtAllIsAFailure() throws CDKException {
        DescriptorValue salt = new SolubilityDescriptor().calculate(molecule("[Na+].[Cl-]"));
        assertNotNull(salt.getException());
        assertTrue(Double.isNaN(value(salt, "logs")));
    }

    @ParameterizedTest
    @MethodSource("descriptors")
    void aFaultyMoleculeGivesAResultOfTheUsualShapeWithTheCause(IMolecularDescriptor descriptor) throws CDKException {
        DescriptorValue value = descriptor.calculate(molecule("C(C)(C)(C)(C)C"));
        assertTrue(value.getException().getMessage().contains("valence"), value.getException()::getMessage);
        assertArrayEquals(descriptor.getDescriptorNames(), value.getNames());
        assertEquals(value.getNames().length, value.getValue().length());
        assertEquals(
                value.getNames().length, descriptor.getDescriptorResultType().length());
        assertInstanceOf(descriptor.getDescriptorResultType().getClass(), value.getValue());
    }

    @ParameterizedTest
    @MethodSource("descriptors")
    void theCallersMoleculeStaysAsItWas(IMolecularDescriptor descriptor) throws CDKException {
        IAtomContainer molecule = molecule(SODIUM_BENZOATE);
        assertNull(descriptor.calculate(molecule).getException());
        assertEquals(state(molecule(SODIUM_BENZOATE)), state(molecule));
    }

    @ParameterizedTest
    @MethodSource("descriptors")
    void theyTakeTheirOwnParametersBackAndNoOthers(IMolecularDescriptor descriptor) throws CDKException {
        descriptor.setParameters(descriptor.getParameters());
        assertThrows(CDKException.class, () -> descriptor.setParameters(new Object[] {true}));
    }

    private static List<String> state(IAtomContainer molecule) {
        List<String> state = new ArrayList<>(List.of(molecule.getProperties() + " " + molecule.flags()));
        for (IAtom atom : molecule.atoms()) {
            state.add(atom.getSymbol() + " " + atom.getFormalCharge() + " " + atom.getImplicitHydrogenCount() + " "
                    + atom.flags() + " " + atom.getAtomTypeName() + " " + atom.getPoint2d() + atom.getProperties());
        }
        for (IBond bond : molecule.bonds()) {
            state.add(bond.getOrder() + " " + bond.flags() + bond.getProperties());
        }
        return state;
    }
}

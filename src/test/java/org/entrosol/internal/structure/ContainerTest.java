package org.entrosol.internal.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.standardize.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.DefaultChemObjectBuilder;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.smiles.SmilesParser;

class ContainerTest {
    @Test
    void completesACopyAndLeavesTheOriginal() throws CDKException, StructureException {
        SmilesParser parser = new SmilesParser(DefaultChemObjectBuilder.getInstance());
        parser.kekulise(false);
        IAtomContainer original = parser.parseSmiles("c1ccncc1N(=O)=O");
        original.atoms().forEach(atom -> atom.setImplicitHydrogenCount(null));

        Drawing drawing = Structures.container(original);
        drawing.molblock("");

        assertEquals("C5H4N2O2", Formula.of(drawing.molecule()));
        assertEquals(IBond.Order.UNSET, original.getBond(0).getOrder());
        assertNull(original.getAtom(0).getImplicitHydrogenCount());
        assertNull(original.getAtom(0).getPoint2d());
        assertEquals(0, original.getAtom(6).getFormalCharge());
    }

    @Test
    void laterChangesDoNotReachTheDrawing() throws CDKException, StructureException {
        IAtomContainer original = parse("CCO");
        Drawing drawing = Structures.container(original);
        original.removeAllElements();
        assertEquals("CCO", Structures.molblock(drawing.molblock("")).smiles());
    }

    @Test
    void dativeBondsGoThereAndBack() throws StructureException {
        Molecule complex = Structures.smiles("N->[Pt](Cl)(Cl)<-N").molecule();
        assertEquals(
                "[NH3]->[Pt](Cl)(Cl)<-[NH3]",
                Structures.container(Structures.toContainer(complex)).smiles());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            '' => no atoms
            *CC => R group
            CCOC |Sg:n:1,2:n:ht| => polymer
            CC(C)(C)(C)C => impossible valence
            """)
    void namesTheCause(String smiles, String cause) throws CDKException {
        IAtomContainer container = parse(smiles);
        String message = assertThrows(StructureException.class, () -> Structures.container(container))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static IAtomContainer parse(String smiles) throws CDKException {
        return new SmilesParser(DefaultChemObjectBuilder.getInstance()).parseSmiles(smiles);
    }
}

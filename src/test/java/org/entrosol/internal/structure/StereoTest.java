package org.entrosol.internal.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.entrosol.internal.core.StructureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.isomorphism.Pattern;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;

/** Holds our SMILES writer to CDK's reading of the same drawing. */
class StereoTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "N[C@@H](C)C(=O)O",
                "N[C@H](C)C(=O)O",
                "[C@](F)(Cl)(Br)I",
                "C[C@H]1CC[C@@H](O)CC1",
                "C1C[C@H]2CCCC[C@@H]2CC1",
                "C[S@](=O)CC",
                "C[C@H]([2H])O",
                "C/C=C/C",
                "C/C=C\\C",
                "C/C=C\\C=C\\C(\\C)=C/CC",
                "C/C(=N\\O)CC",
                "[H]/N=C(/C)CC",
                "C1CCCC/C=C/CCCC1",
                "CC=[C@]=CCC",
                "[H][C@](F)(Cl)/C([H])=C/C"
            })
    void survivesAMolblockAndAContainer(String smiles) throws StructureException, CDKException {
        String molblock = Structures.smiles(smiles).molblock("");
        assertIsomer(parse(smiles), Structures.molblock(molblock).smiles());
        assertIsomer(parse(smiles), Structures.container(parse(smiles)).smiles());
    }

    @Test
    void everyDrugKeepsItsStereo() throws IOException, StructureException, CDKException {
        String[] records = Files.readString(Path.of("test-molecules/drugs.sdf")).split("\\$\\$\\$\\$\n");
        assertTrue(records.length >= 50);
        for (String record : records) {
            try (MDLV2000Reader reader = new MDLV2000Reader(new StringReader(record))) {
                IAtomContainer expected =
                        reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer());
                assertIsomer(expected, Structures.molblock(record).smiles());
            }
        }
    }

    @Test
    void inventsNone() throws StructureException {
        for (String smiles : new String[] {"CC=CC", "CC(N)O", "CC(C)=CC", "C1=CCCCC1", "C1=CCCCCCCCCCC1"}) {
            String written =
                    Structures.molblock(Structures.smiles(smiles).molblock("")).smiles();
            assertFalse(written.matches(".*[/\\\\@].*"), written);
        }
    }

    @Test
    void readsParitiesAndThreeDimensions() throws StructureException {
        String placed = """

                  program           3D

                  5  4  0  0  0  0  0  0  0  0999 V2000
                    0.0000    0.0000    1.4000 F   0  0
                    0.0000    0.0000    0.0000 C   0  0  0
                    1.6000    0.0000   -0.6000 Cl  0  0
                   -0.9000    1.5000   -0.6000 Br  0  0
                   -1.0000   -1.7000   -0.7000 I   0  0
                  1  2  1  0
                  2  3  1  0
                  2  4  1  0
                  2  5  1  0
                M  END
                """;
        assertEquals("F[C@](Cl)(Br)I", Structures.molblock(placed).smiles());
        String unplaced = placed.replaceAll("[ -]\\d\\.\\d{4}", " 0.0000");
        String odd = Structures.molblock(unplaced.replace("C   0  0  0", "C   0  0  1"))
                .smiles();
        assertTrue(odd.contains("@"), odd);
        assertNotEquals(
                odd,
                Structures.molblock(unplaced.replace("C   0  0  0", "C   0  0  2"))
                        .smiles());
    }

    private static IAtomContainer parse(String smiles) throws CDKException {
        return new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
    }

    private static void assertIsomer(IAtomContainer expected, String smiles) throws CDKException {
        IAtomContainer actual = parse(smiles);
        for (IAtomContainer molecule : new IAtomContainer[] {expected, actual}) {
            AtomContainerManipulator.suppressHydrogens(molecule);
            Aromaticity.apply(Aromaticity.Model.Daylight, molecule);
        }
        assertTrue(Pattern.findIdentical(expected).matches(actual), smiles);
        assertTrue(Pattern.findIdentical(actual).matches(expected), smiles);
    }
}

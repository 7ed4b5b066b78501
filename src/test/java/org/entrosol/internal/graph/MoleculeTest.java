package org.entrosol.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.structure.Structures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoleculeTest {
    @ParameterizedTest
    @CsvSource({
        "CCO, 0, 0, 1",
        "Cc1ccccc1, 6, 6, 1",
        "c1ccccc1-c1ccccc1, 12, 12, 1",
        "C1CC1CCC1CC1, 6, 6, 1",
        "C1CC12CC2, 5, 6, 1",
        "C12C3C4C1C5C2C3C45, 8, 12, 1",
        "O.C1CC1.[Na+], 3, 3, 3"
    })
    void findsRingsAndComponents(String smiles, int ringAtoms, int ringBonds, int components)
            throws StructureException {
        Molecule m = Structures.smiles(smiles).molecule();
        assertEquals(
                ringAtoms,
                IntStream.range(0, m.atomCount()).filter(m::isRingAtom).count());
        assertEquals(
                ringBonds,
                IntStream.range(0, m.bondCount()).filter(m::isRingBond).count());
        assertEquals(components, m.componentCount());
    }

    @ParameterizedTest
    @CsvSource({"O, 18.015", "[2H]O[2H], 20.027", "[13CH4], 17.032", "[H][H], 2.016", "[Na+].[Cl-], 58.44"})
    void weighsLabelledAtoms(String smiles, double gramsPerMol) throws StructureException {
        assertEquals(gramsPerMol, Structures.smiles(smiles).molecule().molarMass(), 0.005);
    }

    @Test
    void anExtractedComponentRemembersWhereItsAtomsWereDrawn() throws StructureException {
        Molecule methanol = Structures.smiles("Cl.[H]OC").molecule().extract(1);
        assertEquals(2, methanol.atomCount());
        assertEquals(2, methanol.source(0));
        assertEquals(1, methanol.hydrogens(0));
    }

    @Test
    void everySymbolLeadsBackToItsElement() {
        for (int element = 1; element <= Elements.LAST; element++) {
            assertEquals(element, Elements.number(Elements.symbol(element)));
        }
        assertEquals(0, Elements.number("Xx"));
    }
}

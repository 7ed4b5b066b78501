package org.entrosol.internal.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.standardize.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmilesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            [CH3:1][CH2:2]O => C2H6O
            O=C9C.N9c%10ccc(O)cc%10 => C8H9NO2
            [2H]C([3H])([D])[T] => CH4
            [H][H] => H2
            [H+] => H
            [Ca++].[O--] => CaO
            C1:C:C:C:C:C:1 => C6H6
            ClC1:C:C:[NH]:C:1 => C4H4ClN
            c1cc[se]c1 => C4H4Se
            C[C@H2]O => C2H6O
            F/C(\\Cl)=C/F => C2HClF2
            F\\\\C=C\\\\F => C2H2F2
            N[Pt@SP1](N)(Cl)Cl => Cl2H4N2Pt
            CN(=O)=O => CH3NO2
            CN(=O)O => CH3NO2
            CN=N#N => CH3N3
            CN=N=N => CH3N3
            C=N#N => CH2N2
            CN#C => C2H3N
            CC#N=O => C2H3NO
            CN(C)(C)=O => C3H9NO
            O=n1ccccc1 => C5H5NO
            [NH3][BH3] => BH6N
            O#C[Ni](C#O)(C#O)C#O => C4NiO4
            [NH3]->[Pt](<-[NH3])(Cl)Cl => Cl2H6N2Pt
            N->[Pt](<-N)(Cl)Cl => Cl2H6N2Pt
            [NH3][Pt]([NH3])(Cl)Cl => Cl2H6N2Pt
            N[Pt](N)(Cl)Cl |C:0.0,2.1| => Cl2H6N2Pt
            N->1CCN->[Cu+2]1 => C2H8CuN2
            N1CCN->[Cu+2]<-1 => C2H8CuN2
            N1CCN[Cu+2]1 |C:3.3,0.4| => C2H8CuN2
            c1ccccn1->[Pd] => C5H5NPd
            c1ccccn1[Pd] => C5H5NPd
            CN(C)(C)[Pd] => C3H9NPd
            CN(C)(C)->O => C3H9NO
            CN(C)(C)->B => C3H12BN
            CC |^1:0| => C2H5
            [CH2]C |^1:0| => C2H5
            *C(=O)O |$Ph;;;$| => C7H6O2
            CCO |$C1;C2;O1$| => C2H6O
            CCO |(0,0,;1.3,0.75,;2.6,0,),atomProp:0.a.b| => C2H6O
            C[C@H](O)C(=O)O |&1:1,r| => C3H6O3
            FS(F)(F)(F)(F)F => F6S
            F[P-](F)(F)(F)(F)F => F6P
            [O-]Cl(=O)(=O)=O => ClO4
            Br[Br-]Br => Br3
            F[Xe]F => F2Xe
            F[H-]F => F2H
            CC(=O)OI(OC(C)=O)c1ccccc1 => C10H11IO4
            [BH2]1[H][BH2][H]1 => B2H6
            [CH]12[CH]3[CH]4[CH]5[CH]1[Fe]2345 => C5H5Fe
            """)
    void reads(String smiles, String formula) throws StructureException {
        Molecule molecule = Structures.smiles(smiles).molecule();
        assertEquals(formula, Formula.of(molecule));
        assertEquals(
                formula,
                Formula.of(Structures.smiles(Structures.toSmiles(molecule)).molecule()));
        assertEquals(
                formula,
                Formula.of(Structures.molblock(Structures.smiles(smiles).molblock(""))
                        .molecule()));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            ` ` => no atoms
            C1CCCCC => position 2: ring 1 is never closed
            CC(C => position 3: a bracket is never closed
            CC)C => position 3: a bracket closes
            CC= => position 3: it ends where an atom
            CCO. => position 4: it ends where an atom
            =CC => position 1: a bond does not follow an atom
            C()C => position 3
            C..C => position 3
            C1C1 => position 4: a ring closes with fewer than three
            C=1CCC#1 => position 8: the two ends
            C12CCC12 => two bonds join the same atoms
            C%1CC => position 2
            C[NH3+ => position 2: a square bracket is never closed
            [Ca2+] => position 4: unexpected '2' in square brackets
            [Xx] => 'Xx' is not an element
            NaCl => position 2: unexpected 'a'
            CC"O => position 3: unexpected quotation mark
            CC–O => character U+2013
            CC (=O)O => position 3: a space splits it
            DOT => position 1
            no => not in a ring
            c1ccnc1 => alternating double bonds
            c1cccc1 => alternating double bonds
            CC(C)(C)(C)C => atom 2 (C) has 5 bonds
            CN(C)(C)C => atom 2 (N) has 4 bonds but no positive charge
            CN(C)(C)(C)C => atom 2 (N) has 5 bonds
            CO(C)C => atom 2 (O) has 3 bonds
            CFC => atom 2 (F) has 2 bonds
            CCl(C)C => atom 2 (Cl) has 3 bonds
            C[C+](C)(C)C => and a charge of 1
            FS(F)(F)(F)(F)(F)F => atom 2 (S) has 7 bonds
            [O-3] => cannot have a charge of -3
            [2CH4] => impossible isotope
            *c1ccccc1 => atom 1 is an R group
            C[R1] => atom 2 is an R group
            CC |$;_R1$| => atom 2 is an R group
            CCOC |Sg:n:1,2:n:ht| => polymer
            *CCO* |Sg:n:1,2,3::ht| => polymer
            CCC |LN:1:1.3| => link node
            CC |^1:7| => does not have
            CC |^1:0 => never closed
            [#6]O => query
            C~O => query
            [C,N]O => query
            CCO>>CC=O => reaction
            CCO>[Pt]>CC=O => reaction
            InChI=1S/CH4/h1H4 => an InChI,
            BSYNRYMUTXBXSQ-UHFFFAOYSA-N => an InChIKey
            50-78-2 => a CAS number
            C9H8O4 => a formula
            aspirin => if this is a name
            """)
    void namesTheCause(String smiles, String cause) {
        assertRefused(smiles, cause);
    }

    @Test
    void holdsTheSizeLimit() throws StructureException {
        assertEquals(
                "C1000H2002", Formula.of(Structures.smiles("C".repeat(1000)).molecule()));
        assertEquals(
                1000, Structures.smiles("C([H])([H])".repeat(1000)).molecule().atomCount());
        assertRefused("C".repeat(1001), "1,000 heavy atoms");
        assertRefused("C(".repeat(20_000) + "C" + ")".repeat(20_000), "1,000 heavy atoms");
        assertRefused("C" + "(".repeat(20_000) + "C" + ")".repeat(20_000), "position 3");
        assertRefused("[".repeat(20_000), "position 2");
        assertRefused("[C" + "+".repeat(20_000) + "]", "in square brackets");
        assertRefused("[H].".repeat(20_000) + "C", "5,000 drawn atoms");
    }

    @Test
    void keepsTheTextAndTheNameApart() throws StructureException {
        Drawing drawing = Structures.parse("\uFEFF C[C@H](O)C(=O)O |&1:1|\tlactic acid\n");
        assertEquals("C[C@H](O)C(=O)O |&1:1|", drawing.smiles());
        assertEquals("lactic acid", drawing.title());
        assertEquals("|lot 4|", Structures.parse("CC(=O)N |lot 4|").title());
    }

    @ParameterizedTest
    @CsvSource({
        "CCO, true",
        "*c1ccccc1, true",
        "CC(C)(C)(C)C, true",
        "CCO |&1:1|, true",
        "CCO ethanol, false",
        "no, false",
        "DOT, false",
        "SMILES, false",
        "C1, false",
        "12, false",
        "*, false",
        "'', false"
    })
    void tellsSmilesFromOtherCells(String cell, boolean expected) {
        assertEquals(expected, Structures.looksLikeSmiles(cell));
    }

    private static void assertRefused(String smiles, String cause) {
        String message = assertThrows(StructureException.class, () -> Structures.smiles(smiles))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}

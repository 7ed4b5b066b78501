package org.entrosol.internal.count;

import static org.entrosol.testing.Smiles.molecule;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.graph.MoleculeBuilder;
import org.entrosol.internal.papers.TableRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CounterTest {
    private static Counts count(String smiles) {
        return Counter.count(molecule(smiles));
    }

    static Stream<TableRow> cobbleTables() {
        return Stream.concat(TableRow.read("cobble3-solutes").stream(), TableRow.read("cobble3-gases").stream());
    }

    static List<TableRow> esters() {
        return TableRow.read("yalkowsky-esters");
    }

    @ParameterizedTest
    @MethodSource("cobbleTables")
    void reproducesCobblesTables(TableRow row) {
        Counts counts = count(row.smiles());
        assertEquals(row.number("cobble_n"), counts.cobbleN());
        assertEquals(row.number("double_bonds"), counts.doubleBonds());
        assertEquals(row.number("triple_bonds"), counts.tripleBonds());
        assertEquals(row.number("rings"), counts.rings());
        assertEquals(row.number("branches"), counts.branches());
        assertEquals(row.number("oh_runs"), counts.ohRuns());
        assertEquals(
                row.text("zwitterion_rings").isEmpty() ? 0 : row.number("zwitterion_rings"), counts.zwitterionRings());
    }

    @ParameterizedTest
    @MethodSource("esters")
    void reproducesYalkowskysChains(TableRow row) {
        assertEquals(row.number("chain_length"), count(row.smiles()).chainLength());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            lone atom, [Ar], 0
            hydrogen, [H][H], 0
            proton, [H+], 0
            methane, C, 1
            deuterated methane, [2H]C([2H])([2H])[2H], 1
            ammonia, N, 1
            hydrogen fluoride, F, 1
            glycine keeps its NH2, NCC(=O)O, 5
            alanine, CC(N)C(=O)O, 5
            alanine as a zwitterion, CC([NH3+])C(=O)[O-], 5
            acetamide, CC(N)=O, 4
            urea, NC(N)=O, 4
            aniline, Nc1ccccc1, 7
            cyclohexylamine, NC1CCCCC1, 6
            both are judged before either goes, CC(N)N, 2
            methanetriamine, NC(N)N, 1
            N-methyl is not terminal, CC(C)NC, 5
            """)
    void countsN(String name, String smiles, int expected) {
        assertEquals(expected, count(smiles).cobbleN(), name);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            hydrogen, [H][H], 0
            hexane, CCCCCC, 0
            naphthalene, c1ccc2ccccc2c1, 2
            adamantane, C1C2CC3CC1CC(C2)C3, 3
            cubane, C12C3C4C1C5C2C3C45, 5
            """)
    void countsRings(String name, String smiles, int expected) {
        assertEquals(expected, count(smiles).rings(), name);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            benzene, c1ccccc1, 3, 0
            naphthalene, c1ccc2ccccc2c1, 5, 0
            nitro, C[N+](=O)[O-], 2, 0
            uncharged nitro, CN(=O)=O, 2, 0
            nitrate, [O-][N+](=O)[O-], 2, 0
            sulfone, CS(C)(=O)=O, 2, 0
            polar sulfone, C[S+2](C)([O-])[O-], 2, 0
            perchlorate, [O-]Cl(=O)(=O)=O, 3, 0
            polar perchlorate, [O-][Cl+3]([O-])([O-])[O-], 3, 0
            phosphate, [O-]P([O-])([O-])=O, 1, 0
            polar phosphate, [O-][P+]([O-])([O-])[O-], 1, 0
            sulfoxide, C[S+](C)[O-], 1, 0
            pyridine N-oxide, [O-][n+]1ccccc1, 4, 0
            azide, CN=[N+]=[N-], 1, 1
            other azide, C[N-][N+]#N, 1, 1
            diazo, C=[N+]=[N-], 1, 1
            other diazo, [CH2-][N+]#N, 1, 1
            nitrous oxide, [N-]=[N+]=O, 1, 1
            other nitrous oxide, N#[N+][O-], 1, 1
            carbon monoxide, [C-]#[O+], 1, 0
            isocyanide, C[N+]#[C-], 1, 0
            fulminate lowers before it raises, [C-]#[N+][O-], 1, 0
            sydnone, C[n+]1cc([O-])on1, 2, 0
            other sydnone, C[N+]1=CC(=O)O[N-]1, 2, 0
            borazine, [BH-]1=[NH+][BH-]=[NH+][BH-]=[NH+]1, 0, 0
            amine borane, [BH3-][NH3+], 0, 0
            single before double, [O-][N+](C)=[N-], 2, 0
            as many as the charges allow, [O-][P+](C)(C)[N-][P+](C)(C)C, 2, 0
            charges further apart stay, [NH3+]CC([O-])=O, 1, 0
            """)
    void countsBondsAfterCancellingCharges(String name, String smiles, int doubles, int triples) {
        Counts counts = count(smiles);
        assertEquals(List.of(doubles, triples), List.of(counts.doubleBonds(), counts.tripleBonds()), name);
    }

    @ParameterizedTest
    @CsvSource({"O, 0, 1", "S, 0, 1", "C, 2, 1", "B, 3, 0", "Pt, 0, 0", "Se, 0, 0"})
    void readsADativeBondByItsAcceptor(String acceptor, int hydrogens, int doubles) {
        MoleculeBuilder adduct = molecule("CP(C)C").toBuilder();
        adduct.addBond(1, adduct.addAtom(Elements.number(acceptor), 0, hydrogens, 4), 1, true);
        assertEquals(doubles, Counter.count(adduct.build()).doubleBonds());
    }

    @Test
    void prefersABondBetweenNonTerminalAtoms() {
        // P=N is raised, which leaves the oxygen in the chain.
        assertEquals(6, count("[O-][PH2+][N-]CCC").chainLength());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            six methylamines on nickel, C[NH2][Ni+2]([NH2]C)([NH2]C)([NH2]C)([NH2]C)[NH2]C, 4
            xylene, Cc1ccc(C)cc1, 0
            biphenyl, c1ccccc1-c1ccccc1, 0
            acetone, CC(C)=O, 1
            mesitylene, Cc1cc(C)cc(C)c1, 1
            alanine, CC(N)C(=O)O, 1
            alanine from its amine, NC(C)C(=O)O, 1
            tert-butanol, CC(C)(C)O, 2
            a gem-dimethyl gives two, CC1(C)CCC(=O)CC1, 1
            a spiro system is one node, CC1CCC2(CC1)CC(C)CC(C)C2, 1
            joined rings are two nodes, Cc1cccc(C)c1-c1c(C)cccc1C, 2
            a branched amine on a ring is left out, NC1CC(C)CC(C)C1, 0
            """)
    void countsBranches(String name, String smiles, int expected) {
        assertEquals(expected, count(smiles).branches(), name);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            proline, OC(=O)C1CCCN1, 1
            sarcosine, CNCC(=O)O, 1
            betaine, C[N+](C)(C)CC([O-])=O, 1
            aspartic acid, NC(CC(=O)O)C(=O)O, 1
            aminomalonic acid, NC(C(=O)O)C(=O)O, 1
            cystine, NC(CSSCC(N)C(=O)O)C(=O)O, 2
            EDTA, OC(=O)CN(CC(=O)O)CCN(CC(=O)O)CC(=O)O, 2
            beta-alanine, NCCC(=O)O, 0
            N-acyl, CC(=O)NCC(=O)O, 0
            N-aryl, c1ccccc1NCC(=O)O, 0
            N-hydroxy, ONCC(=O)O, 0
            ester, NCC(=O)OC, 0
            amide, NCC(N)=O, 0
            """)
    void countsZwitterionRings(String name, String smiles, int expected) {
        assertEquals(expected, count(smiles).zwitterionRings(), name);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            mannitol, OCC(O)C(O)C(O)C(O)CO, 1, false
            pyrogallol, Oc1cccc(O)c1O, 1, false
            phloroglucinol, Oc1cc(O)cc(O)c1, 0, false
            tartaric acid, OC(=O)C(O)C(O)C(=O)O, 0, false
            a thioacid is an acid, OC(=S)C(O)CO, 0, false
            a gem-diol is one carbon, OC(O)CO, 0, false
            a gem-diol joins a run, OC(O)C(O)CO, 1, false
            an alkoxide is no OH, [O-]CC(O)CO, 0, false
            two runs, OCC(O)C(O)CC(O)C(O)CO, 2, false
            gluconic acid, OCC(O)C(O)C(O)C(O)C(=O)O, 1, false
            glucopyranose, OCC1OC(O)C(O)C(O)C1O, 1, false
            open sorbose, OCC(=O)C(O)C(O)C(O)CO, 1, true
            open glucose, OCC(O)C(O)C(O)C(O)C=O, 1, true
            open deoxyribose, OCC(O)C(O)CC=O, 1, true
            """)
    void countsOhRunsAndNoticesOpenSugars(String name, String smiles, int runs, boolean open) {
        assertEquals(runs, count(smiles).ohRuns(), name);
        assertEquals(open, count(smiles).openChainSugar(), name);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            benzene, c1ccccc1, 0
            toluene, Cc1ccccc1, 1
            triethylamine, CCN(CC)CC, 5
            hexanal, CCCCCC=O, 6
            hexanoic acid, CCCCCC(=O)O, 7
            butyl 4-aminobenzoate, CCCCOC(=O)c1ccc(N)cc1, 6
            nitroethane, CC[N+](=O)[O-], 3
            polar sulfoxide, CC[S+]([O-])c1ccccc1, 3
            thioaldehyde, CCC=S, 3
            butene, CCC=C, 4
            nitrile, CCC#N, 4
            a branched amine counts, NC(c1ccccc1)CC, 4
            the longest of several, CCCc1ccc(CCCCC)cc1, 5
            """)
    void measuresTheChain(String name, String smiles, int expected) {
        assertEquals(expected, count(smiles).chainLength(), name);
    }

    @Test
    void leavesOutBridgingHydrogens() {
        MoleculeBuilder diborane = new MoleculeBuilder(4, 4);
        int[] bridges = {diborane.addAtom(Elements.H, 0, 0, 0), diborane.addAtom(Elements.H, 0, 0, 1)};
        for (int boron = 2; boron < 4; boron++) {
            diborane.addAtom(Elements.B, 0, 2, boron);
            diborane.addBond(boron, bridges[0], 1, false);
            diborane.addBond(boron, bridges[1], 1, false);
        }
        Molecule molecule = diborane.build();
        assertEquals(new Counts(2, 0, 0, 0, 0, 0, 0, 1, false), Counter.count(molecule));
        assertEquals(List.of(2, 3), Counter.atoms(molecule).skeleton());
    }

    @Test
    void countsAThousandAtoms() {
        assertEquals(new Counts(1000, 0, 0, 0, 0, 0, 0, 1000, false), count("C".repeat(1000)));
        assertEquals(240, count("C" + "[P+](F)([O-])[N-]".repeat(240) + "C").doubleBonds());
    }

    @Test
    void namesTheAtomsBehindEachCount() {
        CountAtoms leucine = Counter.atoms(molecule("CC(C)CC(N)C(=O)O"));
        assertEquals(List.of(5), leucine.branchedAmines());
        assertEquals(
                List.of(new CountAtoms.Branch(List.of(1), 1), new CountAtoms.Branch(List.of(6), 1)),
                leucine.branches());
        assertEquals(List.of(4, 5, 6), leucine.zwitterionAtoms());
        assertEquals(
                List.of(List.of(1, 2, 4)), Counter.atoms(molecule("OCC(O)CO")).ohRuns());
    }
}

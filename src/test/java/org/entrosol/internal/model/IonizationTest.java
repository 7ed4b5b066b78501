package org.entrosol.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.structure.Structures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classes are model-labelled, from the textbook pKa of each kind of group. */
class IonizationTest {
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            ACID      | aspirin               | CC(=O)Oc1ccccc1C(=O)O
            ACID      | acetate, as drawn     | CC(=O)[O-]
            ACID      | sulfonic acid         | Cc1ccc(cc1)S(=O)(=O)O
            ACID      | phosphonic acid       | CP(=O)(O)O
            ACID      | tetrazole             | c1ccccc1-c1nn[nH]n1
            ACID      | saccharin             | O=C1NS(=O)(=O)c2ccccc12
            ACID      | tolbutamide           | CCCCNC(=O)NS(=O)(=O)c1ccc(C)cc1
            ACID      | sulfamethoxazole      | Cc1cc(NS(=O)(=O)c2ccc(N)cc2)no1
            ACID      | 4-nitrophenol         | Oc1ccc(cc1)[N+](=O)[O-]
            ACID      | pentachlorophenol     | Oc1c(Cl)c(Cl)c(Cl)c(Cl)c1Cl
            ACID      | thiophenol            | Sc1ccccc1
            ACID      | ascorbic acid         | OCC(O)C1OC(=O)C(O)=C1O
            ACID      | warfarin              | CC(=O)CC(c1ccccc1)c1c(O)c2ccccc2oc1=O
            ACID      | phenylbutazone        | CCCCC1C(=O)N(c2ccccc2)N(c2ccccc2)C1=O
            ACID      | phenobarbital         | CCC1(c2ccccc2)C(=O)NC(=O)NC1=O
            ACID      | thiazolidinedione     | O=C1CSC(=O)N1
            BASE      | lidocaine             | CCN(CC)CC(=O)Nc1c(C)cccc1C
            BASE      | ammonium, as drawn    | CC[NH3+]
            BASE      | morphine              | CN1CCC23c4c5ccc(O)c4OC2C(O)C=CC3C1C5
            BASE      | metformin             | CN(C)C(=N)NC(N)=N
            BASE      | benzamidine           | NC(=N)c1ccccc1
            BASE      | clonidine             | Clc1cccc(Cl)c1NC1=NCCN1
            BASE      | imidazole             | c1c[nH]cn1
            BASE      | 4-aminopyridine       | Nc1ccncc1
            BASE      | trimethoprim          | COc1cc(Cc2cnc(N)nc2N)cc(OC)c1OC
            AMPHOLYTE | glycine               | NCC(=O)O
            AMPHOLYTE | glycine zwitterion    | [NH3+]CC(=O)[O-]
            AMPHOLYTE | ciprofloxacin         | OC(=O)c1cn(C2CC2)c2cc(N3CCNCC3)c(F)cc2c1=O
            PERMANENT | choline               | C[N+](C)(C)CCO
            PERMANENT | betaine               | C[N+](C)(C)CC(=O)[O-]
            PERMANENT | N-methylpyridinium    | C[n+]1ccccc1
            NEUTRAL   | paracetamol           | CC(=O)Nc1ccc(O)cc1
            NEUTRAL   | aniline               | Nc1ccccc1
            NEUTRAL   | pyridine              | c1ccncc1
            NEUTRAL   | 2-hydroxypyridine     | Oc1ccccn1
            NEUTRAL   | acetamide as iminol   | CC(O)=N
            NEUTRAL   | caffeine              | Cn1cnc2c1c(=O)n(C)c(=O)n2C
            NEUTRAL   | adenine               | Nc1ncnc2[nH]cnc12
            NEUTRAL   | metronidazole         | Cc1ncc([N+](=O)[O-])n1CCO
            NEUTRAL   | diazepam              | CN1C(=O)CN=C(c2ccccc2)c2cc(Cl)ccc21
            NEUTRAL   | sulfanilamide         | Nc1ccc(cc1)S(N)(=O)=O
            NEUTRAL   | cyanoguanidine        | NC(N)=NC#N
            NEUTRAL   | trifluoroethylamine   | NCC(F)(F)F
            NEUTRAL   | isoniazid             | NNC(=O)c1ccncc1
            NEUTRAL   | nitrobenzene          | [O-][N+](=O)c1ccccc1
            NEUTRAL   | pyridine N-oxide      | [O-][n+]1ccccc1
            NEUTRAL   | 4-chlorophenol        | Oc1ccc(Cl)cc1
            NEUTRAL   | glucose               | OCC1OC(O)C(O)C(O)C1O
            """)
    void groupsAreClassedByTheirUsualPka(Ionization expected, String name, String smiles) throws StructureException {
        assertEquals(expected, Ionization.of(Structures.smiles(smiles).molecule()));
    }
}

package org.entrosol.internal.model;

import static org.entrosol.internal.model.Models.predict;
import static org.entrosol.internal.model.Models.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.entrosol.testing.Spellings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drawings of one compound get the same fitted values, to the last bit. */
class DrawingsTest {
    private static final int SPELLINGS = 6;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            acetamide          | CC(N)=O CC(O)=N
            N-methylacetamide  | CC(=O)NC CC(O)=NC
            paracetamol        | CC(=O)Nc1ccc(O)cc1 CC(O)=Nc1ccc(O)cc1
            caprolactam        | O=C1CCCCCN1 OC1=NCCCCC1
            thioacetamide      | CC(N)=S CC(S)=N
            methylurea         | CNC(N)=O CN=C(N)O CNC(O)=N
            carbamate          | CCOC(=O)NC CCOC(O)=NC
            hydroxamic acid    | CC(=O)NO CC(O)=NO
            succinimide        | O=C1CCC(=O)N1 OC1=NC(=O)CC1
            dipeptide amide    | CC(=O)NCC(=O)NC CC(O)=NCC(O)=NC
            acylguanidine      | CC(=O)NC(N)=N CC(=O)N=C(N)N CC(O)=NC(N)=N
            2-pyridone         | O=c1cccc[nH]1 Oc1ccccn1 OC1=CC=CC=N1 OC1=NC=CC=C1
            4-pyridone         | O=c1cc[nH]cc1 Oc1ccncc1
            2-thiopyridone     | S=c1cccc[nH]1 Sc1ccccn1
            dihydroxypyridine  | Oc1ccnc(O)c1 Oc1cc[nH]c(=O)c1 O=c1cc[nH]c(O)c1
            2-quinolone        | O=c1ccc2ccccc2[nH]1 Oc1ccc2ccccc2n1
            acridone           | O=c1c2ccccc2[nH]c2ccccc12 Oc1c2ccccc2nc2ccccc12
            4-pyrimidone       | Oc1ccncn1 O=c1ccnc[nH]1 O=c1cc[nH]cn1
            uracil             | O=c1cc[nH]c(=O)[nH]1 Oc1ccnc(O)n1 Oc1cc[nH]c(=O)n1
            cytosine           | Nc1cc[nH]c(=O)n1 Nc1ccnc(O)n1 Nc1ccnc(=O)[nH]1 N=c1cc[nH]c(=O)[nH]1
            guanine            | Nc1nc2[nH]cnc2c(=O)[nH]1 Nc1nc(O)c2[nH]cnc2n1 Nc1nc(O)c2nc[nH]c2n1
            allopurinol        | O=c1[nH]cnc2[nH]ncc12 Oc1ncnc2n[nH]cc12 O=c1nc[nH]c2[nH]ncc12
            uric acid          | O=c1[nH]c(=O)c2[nH]c(=O)[nH]c2[nH]1 Oc1nc(O)c2[nH]c(O)nc2n1
            cyanuric acid      | O=c1[nH]c(=O)[nH]c(=O)[nH]1 Oc1nc(O)nc(O)n1
            maleic hydrazide   | O=c1ccc(=O)[nH][nH]1 Oc1ccc(O)nn1 Oc1ccc(=O)[nH]n1
            phenobarbital      | CCC1(c2ccccc2)C(=O)NC(=O)NC1=O CCC1(c2ccccc2)C(O)=NC(O)=NC1=O
            benzoxazolone      | O=c1[nH]c2ccccc2o1 Oc1nc2ccccc2o1
            4-methylimidazole  | Cc1c[nH]cn1 Cc1cnc[nH]1
            phenyltetrazole    | c1ccccc1-c1nnn[nH]1 c1ccccc1-c1nn[nH]n1
            nitrobenzene       | [O-][N+](=O)c1ccccc1 O=N(=O)c1ccccc1
            sulfoxide          | CS(=O)c1ccccc1 C[S+]([O-])c1ccccc1
            sulfone            | CS(=O)(=O)c1ccccc1 C[S+2]([O-])([O-])c1ccccc1 C[S+](=O)([O-])c1ccccc1
            phosphine oxide    | CP(C)(C)=O C[P+](C)(C)[O-]
            pyridine N-oxide   | [O-][n+]1ccccc1 O=N1=CC=CC=C1
            azide              | CCN=[N+]=[N-] CC[N-][N+]#N
            glycine            | NCC(=O)O [NH3+]CC(=O)[O-]
            biphenylene        | C1=CC=C2C(=C1)C1=CC=CC=C12 C1=CC2=C3C=CC=CC3=C2C=C1
            """)
    void allDrawingsInAnyAtomOrderAgree(String name, String drawings) {
        String[] forms = drawings.split(" ");
        Prediction expected = predict(forms[0]);
        for (String form : forms) {
            for (int seed = 0; seed <= SPELLINGS; seed++) {
                String spelling = seed == 0 ? form : Spellings.any(form, seed);
                Prediction actual = predict(spelling);
                assertArrayEquals(values(expected), values(actual), spelling);
                assertEquals(expected.ionization(), actual.ionization(), spelling);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "ketone and enol, CC(C)=O, CC(O)=C",
        "phenol and quinoid form, Oc1ccc2cccnc2c1, O=C1C=CC2=CC=CNC2=C1",
        "ortho and para, Oc1ccccc1Cl, Oc1ccc(Cl)cc1",
        "N- and O-methyl, Cn1ccccc1=O, COc1ccccn1"
    })
    void otherIsomersStayApart(String name, String first, String second) {
        assertNotEquals(predict(first).logP(), predict(second).logP());
    }
}

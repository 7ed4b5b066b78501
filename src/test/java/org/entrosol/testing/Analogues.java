package org.entrosol.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.entrosol.Columns;
import org.entrosol.Entrosol;

/** A made-up library of 2,400 different molecules, in a fixed random order, with this release's estimates. */
public final class Analogues {
    private static final List<String> LEFT = List.of(
            "C",
            "CC",
            "CCCC",
            "CC(C)",
            "CO",
            "CCO",
            "OC",
            "OCC",
            "N#C",
            "F",
            "Cl",
            "Br",
            "FC(F)(F)",
            "CS",
            "CC(=O)N",
            "CN(C)",
            "C1CCCCC1",
            "c1ccccc1",
            "c1ccccc1O",
            "CCOC(=O)");
    private static final List<String> CORES = List.of(
            "c2ccc(cc2)",
            "c2cccc(c2)",
            "c2ccc(nc2)",
            "c2cnc(nc2)",
            "c2ccc(s2)",
            "c2ccc3cc(ccc3c2)",
            "c2ccc(cc2)C(=O)Nc2ccc(cc2)",
            "c2ccc(cc2)Cc2ccccc2");
    private static final List<String> RIGHT = List.of(
            "C(=O)O",
            "CC(=O)O",
            "CCC(=O)O",
            "S(=O)(=O)N",
            "S(=O)(=O)NC",
            "S(=O)(=O)N(C)C",
            "C(=O)N",
            "C(=O)NCC",
            "CCN",
            "N4CCOCC4",
            "N4CCCC4",
            "C(=O)C",
            "[N+](=O)[O-]",
            "CCCCC",
            "OCC(C)C");
    private static final List<Analogue> ALL = enumerate();

    /** One molecule. */
    public record Analogue(String smiles, double logS, double mpC) {
        public boolean isSulfonamide() {
            return smiles.contains("S(=O)(=O)N");
        }

        public boolean isAcid() {
            return smiles.endsWith("C(=O)O");
        }
    }

    private Analogues() {}

    /** Returns a part of the library. */
    public static List<Analogue> range(int from, int to) {
        return ALL.subList(from, to);
    }

    private static List<Analogue> enumerate() {
        Entrosol entrosol = Entrosol.builder().columns(Columns.LOGS, Columns.MP).build();
        List<Analogue> all = new ArrayList<>();
        for (String left : LEFT) {
            for (String core : CORES) {
                for (String right : RIGHT) {
                    var estimate = entrosol.estimate(left + core + right);
                    all.add(new Analogue(
                            left + core + right,
                            estimate.get(Columns.LOGS).orElseThrow(),
                            estimate.get(Columns.MP).orElseThrow()));
                }
            }
        }
        Collections.shuffle(all, new Random(1));
        return List.copyOf(all);
    }
}

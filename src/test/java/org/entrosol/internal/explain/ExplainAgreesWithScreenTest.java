package org.entrosol.internal.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what explain prints, redoes its sums and equations, and holds the results to what screen writes. */
class ExplainAgreesWithScreenTest {
    private static final Pattern STEP = Pattern.compile(
            "(?m)^  \\S.*?(?: \\((\\w+)\\))?\\n    \\w+ = .*\\n +?= (.*)\\n +?= (\\S+)(?:.* = (\\S+))?.*$");
    private static final Pattern TERM =
            Pattern.compile("(?m)^ +(\\S+(?: \\S+)*)  .*?(?<= )([-+]?\\d+\\.\\d\\d)(?:  |$)");
    private static final List<Column<?>> WORKED_OUT =
            Columns.select("published,ions,logs,crystal_term,solvation_term,solubility_mg_ml");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "drugs.sdf",
                "drugs.sdf --units cal --temperature 37 --mp 180 --logp 3 --ph 7.4 --pka-acid 4.2 --pka-base 9",
                "drugs.sdf --as-drawn --mp >250",
                "papers/cobble3-solutes.csv",
                "papers/cobble3-solutes.csv --measured vm=vm_cm3_mol --units cal",
                "papers/cobble3-gases.csv --s-gas 250 --density 0.8",
                "papers/cobble3-ions.csv",
                "papers/cobble3-ions.csv --measured vm=vm_cm3_mol",
                "papers/cobble1-oxyanions.csv",
                "papers/abdelhalim-ions.csv --units cal",
                "papers/abdelhalim-salts.csv --molality 0.1",
                "papers/abdelhalim-salts.csv --measured gamma=gamma_1_molal",
                "papers/marcus-vaporization.csv --measured vm=vm_at_bp_cm3_mol --vapor-pressure 3170",
                "papers/yalkowsky-esters.csv --measured mp=mp_c"
            })
    void onTheSampleFiles(String arguments) {
        check("", ("test-molecules/" + arguments).split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "OP(=O)(O)O, --r12 1.6",
        "OP(=O)(O)[O-], --units cal",
        "[H+], --units si",
        "[H+].[Cl-], --units si",
        "[Na+].[Na+].[O-]S(=O)(=O)[O-].O, --gamma 0.5",
        "[Na+].CC(=O)[O-], --vm 57",
        "[Fe+3], --radius 0.7",
        "[Na+].[Na+].[Cl-], --units si",
        "CO, --logp -9",
        "NC(N)=O, --temperature 90",
        "CCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCC, --units si"
    })
    void onUnusualCases(String smiles, String options) {
        check(smiles, ("- " + options).split(" "));
    }

    @Test
    void aCapIsShownAsSuchAndNotAsPartOfTheCorrection() {
        String naphthol = "Oc1cccc2ccccc12";
        Map<String, BigDecimal> free = terms(Run.of("explain", naphthol).out(), "Solubility by term");
        Map<String, BigDecimal> capped =
                terms(Run.of("explain", naphthol, "--logp", "-20").out(), "Solubility by term");
        assertTrue(capped.get("Cap").signum() < 0);
        assertEquals(
                free.get("Fitted correction").doubleValue(),
                capped.get("Fitted correction").doubleValue(),
                0.035);
    }

    @Test
    void withACalibration(@TempDir Path folder) throws IOException {
        StringBuilder assay = new StringBuilder("smiles,observed\n");
        for (int carbons = 2; carbons < 27; carbons++) {
            assay.append("C".repeat(carbons))
                    .append("O,")
                    .append(-2 - 0.3 * carbons)
                    .append('\n');
        }
        String file = Files.writeString(folder.resolve("assay.csv"), assay).toString();
        String model = folder.resolve("ours.json").toString();
        assertEquals(
                0,
                Run.of("calibrate", file, "--observed", "logs=observed", "-o", model)
                        .exitCode());

        check("", "test-molecules/drugs.sdf", "--model", model, "--mp", "150");
        assertTrue(Run.of("explain", "CCCCO", "--model", model).out().contains("  Calibration  "));
    }

    private static void check(String input, String... arguments) {
        String[] table = run(
                        input,
                        "screen",
                        arguments,
                        "--columns",
                        "all",
                        "--keep-fields",
                        "none",
                        "--format",
                        "tsv",
                        "--raw-text")
                .split("\n");
        String unwrapped = run(input, "explain", arguments).replaceAll("\n {7,}(?![ =])", " ");
        String[] explanations = unwrapped.split("(?m)^=+\n");
        Units units = List.of(arguments).contains("cal") ? Units.CAL : Units.SI;
        assertTrue(table.length > 1);
        for (int record = 1; record < table.length; record++) {
            Map<String, String> row = row(table[0], table[record]);
            checkEquations(explanations[record], row, units);
            if (!row.get("logs").isEmpty()) {
                checkTerms(explanations[record], row);
                checkShares(explanations[record], row);
            }
        }
    }

    private static void checkEquations(String explanation, Map<String, String> row, Units units) {
        Map<String, String> results = new HashMap<>();
        Matcher step = STEP.matcher(explanation);
        while (step.find()) {
            BigDecimal result = new BigDecimal(step.group(3));
            // The inputs are printed rounded, which may move the result by a digit or so.
            double slack = Math.max(1.6 * result.ulp().doubleValue(), step.group(4) == null ? 0 : 0.06);
            double relative = step.group().endsWith("mg/mL") ? 5e-3 : 2e-4;
            assertEquals(
                    result.doubleValue(),
                    Calculator.evaluate(step.group(2)),
                    slack + relative * result.abs().doubleValue(),
                    step.group());
            results.put(step.group(1), step.group(step.group(4) == null ? 3 : 4));
        }
        for (Column<?> column : WORKED_OUT) {
            String name = column.name(units);
            boolean byConvention = row.get("formula").equals("H") && column == Columns.S_AQ_ION;
            if (column.type() == Double.class && !byConvention) {
                assertEquals(row.get(name), results.getOrDefault(name, ""), name + " in " + explanation);
            }
        }
        assertEquals(results.getOrDefault("logs_ph", row.get("logs_ph")), row.get("logs_ph"));
    }

    private static void checkTerms(String explanation, Map<String, String> row) {
        Map<String, BigDecimal> terms = terms(explanation, "Solubility by term");
        BigDecimal crystal = terms.remove("Crystal term");
        BigDecimal solvation = terms.remove("Solvation term");
        assertEquals(new BigDecimal(row.get("crystal_term")), crystal);
        assertEquals(new BigDecimal(row.get("solvation_term")), solvation);
        assertEquals(new BigDecimal(row.get("logs")), terms.remove("log S"));
        assertEquals(new BigDecimal(row.get("logs")), crystal.add(solvation));
        assertEquals(solvation, sum(terms), explanation);
    }

    private static void checkShares(String explanation, Map<String, String> row) {
        Map<String, BigDecimal> ledger = terms(explanation, "Solubility by atom");
        Map<String, BigDecimal> atoms = new HashMap<>(ledger);
        atoms.keySet().removeIf(label -> !label.matches("[A-Z][a-z]?\\d+"));
        ledger.keySet().removeAll(atoms.keySet());
        assertEquals(sum(atoms), ledger.get("Atoms"), explanation);
        assertEquals(new BigDecimal(row.get("logs")), ledger.remove("log S"));
        assertEquals(new BigDecimal(row.get("logs")), sum(ledger), explanation);
        double rounding = ledger.getOrDefault("Rounding", BigDecimal.ZERO).doubleValue();
        assertTrue(Math.abs(rounding) <= 0.005 * atoms.size() + 0.03, explanation);
    }

    private static Map<String, BigDecimal> terms(String explanation, String heading) {
        int start = explanation.indexOf(heading);
        Map<String, BigDecimal> terms = new HashMap<>();
        TERM.matcher(explanation.substring(start, explanation.indexOf("\n\n", start)))
                .results()
                .forEach(term -> terms.put(term.group(1), new BigDecimal(term.group(2))));
        return terms;
    }

    private static BigDecimal sum(Map<String, BigDecimal> terms) {
        return terms.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Map<String, String> row(String header, String line) {
        String[] names = header.strip().split("\t", -1);
        String[] cells = line.replace("\r", "").split("\t", -1);
        Map<String, String> row = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            row.put(names[i], cells[i]);
        }
        return row;
    }

    private static String run(String input, String command, String[] arguments, String... more) {
        List<String> all = new ArrayList<>(List.of(command));
        Stream.of(arguments, more).flatMap(Stream::of).forEach(all::add);
        Run run = Run.withInput(input, all.toArray(String[]::new));
        assertEquals(0, run.exitCode(), run.err());
        return run.out();
    }
}

package org.entrosol.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.entrosol.internal.equation.Cobble;
import org.entrosol.internal.equation.Constants;
import org.entrosol.internal.equation.GeneralSolubility;
import org.entrosol.internal.equation.Marcus;
import org.entrosol.internal.equation.Yalkowsky;
import org.entrosol.internal.graph.Elements;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.model.Ionization;
import org.entrosol.internal.model.Prediction;
import org.entrosol.internal.model.SolubilityCycle;

/** The tables of docs/accuracy.md, as Markdown. */
final class Figures {
    private static final double HEAVY_G_MOL = 350;

    private final Validation validation;
    private final List<Scored> tenth;

    Figures(Validation validation) {
        this.validation = validation;
        tenth = validation.tenth();
    }

    /** Returns each table by the name of its place in the page. */
    Map<String, String> tables() {
        return Map.of(
                "errors", errors(),
                "papers", papers(),
                "solubility", solubility(),
                "measured", measured(),
                "intervals", intervals(),
                "domain", domain());
    }

    private String errors() {
        Markdown out = new Markdown("Property", "Measure", "Tenth", "Scaffolds", "Cross-validation");
        for (Table table : Table.values()) {
            out.row(
                    table.title,
                    table.byRmse ? "RMSE" : "MAE",
                    withCount(table, new Errors(table, tenth)),
                    withCount(table, new Errors(table, validation.scaffolds())),
                    withCount(table, new Errors(table, validation.crossValidated())));
        }
        return out.toString();
    }

    private String papers() {
        Markdown out = new Markdown("Property", "Fitted", "Fitted without the counts", "The paper's rule");
        for (Table table : Table.values()) {
            out.row(
                    table.title,
                    score(table, new Errors(table, tenth)),
                    score(table, new Errors(table, validation.tenthWithoutCounts())),
                    publishedRule(table));
        }
        return out.toString();
    }

    private String publishedRule(Table table) {
        return switch (table) {
            case SOLUBILITY, INTRINSIC_SOLUBILITY ->
                rule(
                        table,
                        "general solubility equation",
                        row -> GeneralSolubility.logS(
                                row.prediction().mpC(), row.prediction().logP()));
            case FUSION ->
                rule(
                        table,
                        "Yalkowsky",
                        row -> Yalkowsky.fusion(row.compound().counts.chainLength()));
            case GAS_ENTROPY ->
                rule(
                        table,
                        "Cobble",
                        row -> Cobble.gas(
                                row.compound().counts, row.compound().molecule.molarMass()));
            case VAPORIZATION ->
                rule(
                        table,
                        "Marcus",
                        row -> Marcus.entropy(
                                row.prediction().bpC(),
                                Constants.ATMOSPHERE_PA,
                                row.prediction().vm()));
            default -> "";
        };
    }

    private String rule(Table table, String name, ToDoubleFunction<Scored> estimate) {
        return score(table, new Errors(table, tenth, estimate)) + " (" + name + ")";
    }

    private String solubility() {
        Markdown out = new Markdown("Molecules", "n", "RMSE", "Bias", "Spearman");
        addSolubility(out, "All", new Errors(Table.SOLUBILITY, tenth));
        addSolubility(out, "Above 350 g/mol", solubilityOf(Figures::isHeavy));
        addSolubility(out, "Not ionizable", solubilityOf(row -> row.compound().ionization == Ionization.NEUTRAL));
        addSolubility(out, "Ionizable", solubilityOf(row -> row.compound().ionization != Ionization.NEUTRAL));
        addSolubility(out, "Intrinsic, drugs", new Errors(Table.INTRINSIC_SOLUBILITY, tenth));
        addSolubility(
                out,
                "Intrinsic, drugs, cross-validated",
                new Errors(Table.INTRINSIC_SOLUBILITY, validation.crossValidated()));
        return out.toString();
    }

    private static void addSolubility(Markdown out, String name, Errors errors) {
        out.row(
                name,
                count(errors.count()),
                fixed(errors.rmse(), 2),
                String.format(Locale.ROOT, "%+.2f", errors.bias()),
                fixed(errors.spearman(), 2));
    }

    private String measured() {
        Markdown out = new Markdown("Measurement given", "n", "RMSE without it", "RMSE with it");
        for (Table given : List.of(Table.MELTING_POINT, Table.LOG_P)) {
            List<Scored> rows = Scored.measuredIn(given, tenth);
            Errors with = new Errors(Table.SOLUBILITY, rows, row -> {
                Prediction own = row.prediction();
                double mpC = given == Table.MELTING_POINT ? row.measured(given) : own.mpC();
                double logP = given == Table.LOG_P ? row.measured(given) : own.logP();
                return SolubilityCycle.solve(own, mpC, logP, own.vm(), GeneralSolubility.TEMPERATURE_C)
                        .logS();
            });
            Errors without = new Errors(Table.SOLUBILITY, rows);
            out.row(given.title, count(with.count()), fixed(without.rmse(), 2), fixed(with.rmse(), 2));
        }
        return out.toString();
    }

    private String intervals() {
        Markdown out = new Markdown("Interval", "Molecules", "n", "Coverage", "Mean width");
        for (Table table : List.of(Table.SOLUBILITY, Table.MELTING_POINT)) {
            addInterval(out, table, "Tenth", tenth);
            addInterval(out, table, "Tenth, above 350 g/mol", where(tenth, Figures::isHeavy));
            addInterval(out, table, "Scaffolds", validation.scaffolds());
            addInterval(out, table, "Scaffolds, above 350 g/mol", where(validation.scaffolds(), Figures::isHeavy));
        }
        return out.toString();
    }

    private static void addInterval(Markdown out, Table table, String name, List<Scored> all) {
        List<Scored> rows = Scored.measuredIn(table, all);
        ToDoubleFunction<Scored> halfWidth = row -> table == Table.SOLUBILITY
                ? row.prediction().logSHalfWidth()
                : row.prediction().mpHalfWidth();
        double width = 2 * rows.stream().mapToDouble(halfWidth).average().orElse(Double.NaN);
        String covered = share(rows, row -> Math.abs(row.error(table)) <= halfWidth.applyAsDouble(row));
        out.row(table.title, name, count(rows.size()), covered, fixed(width, table.decimals));
    }

    private String domain() {
        Markdown out = new Markdown("Molecules", "n", "In domain", "log S RMSE inside", "Outside");
        addDomain(out, "Tenth, solubility table", Scored.measuredIn(Table.SOLUBILITY, tenth));
        addDomain(out, "Scaffolds, solubility table", Scored.measuredIn(Table.SOLUBILITY, validation.scaffolds()));
        for (List<Scored> all : List.of(tenth, validation.scaffolds())) {
            List<Scored> library = where(all, Figures::isDrugLike);
            String name = (all.equals(tenth) ? "Tenth" : "Scaffolds") + ", drug-like, all tables";
            out.row(name, count(library.size()), share(library, Figures::isInDomain), "", "");
        }
        return out.toString();
    }

    private static void addDomain(Markdown out, String name, List<Scored> rows) {
        Errors inside = new Errors(Table.SOLUBILITY, where(rows, Figures::isInDomain));
        Errors outside = new Errors(Table.SOLUBILITY, where(rows, row -> !isInDomain(row)));
        out.row(
                name,
                count(rows.size()),
                share(rows, Figures::isInDomain),
                fixed(inside.rmse(), 2),
                fixed(outside.rmse(), 2));
    }

    private static boolean isInDomain(Scored row) {
        return row.prediction().inDomain();
    }

    private static boolean isHeavy(Scored row) {
        return row.compound().molecule.molarMass() > HEAVY_G_MOL;
    }

    /** From 250 to 500 g/mol, with two rings or more and a nitrogen atom. */
    private static boolean isDrugLike(Scored row) {
        Molecule molecule = row.compound().molecule;
        return molecule.molarMass() >= 250
                && molecule.molarMass() <= 500
                && row.compound().counts.rings() >= 2
                && IntStream.range(0, molecule.atomCount()).anyMatch(atom -> molecule.element(atom) == Elements.N);
    }

    private Errors solubilityOf(Predicate<Scored> wanted) {
        return new Errors(Table.SOLUBILITY, where(tenth, wanted));
    }

    private static List<Scored> where(List<Scored> rows, Predicate<Scored> wanted) {
        return rows.stream().filter(wanted).toList();
    }

    private static String share(List<Scored> rows, Predicate<Scored> wanted) {
        return fixed(100.0 * where(rows, wanted).size() / rows.size(), 1) + "%";
    }

    private static String withCount(Table table, Errors errors) {
        return score(table, errors) + " (" + count(errors.count()) + ")";
    }

    private static String score(Table table, Errors errors) {
        return fixed(table.byRmse ? errors.rmse() : errors.mae(), table.decimals);
    }

    private static String count(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    private static final class Markdown {
        private final List<String> lines = new ArrayList<>();

        Markdown(String... headings) {
            row(headings);
            lines.add("|---".repeat(headings.length) + "|");
        }

        void row(String... cells) {
            lines.add("| " + String.join(" | ", cells) + " |");
        }

        @Override
        public String toString() {
            return String.join("\n", lines);
        }
    }
}

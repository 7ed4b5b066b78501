package org.entrosol.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.report.Table.Heading;
import org.entrosol.internal.report.Table.Kind;
import org.entrosol.internal.structure.Structures;

/** The report's table of compounds with their structures. */
final class CompoundTable {
    static final List<Column<?>> VALUES = List.of(
            Columns.LOGS,
            Columns.LOGS_PH,
            Columns.SOLUBILITY_MG_ML,
            Columns.SOLUBILITY_CLASS,
            Columns.CRYSTAL_TERM,
            Columns.SOLVATION_TERM,
            Columns.LIMITED_BY,
            Columns.MP,
            Columns.LOGP,
            Columns.MOLAR_MASS,
            Columns.IONIZATION,
            Columns.IN_DOMAIN);

    /** Characters for all pictures together. It keeps the page under 10 MB however large the structures are. */
    private static final int PICTURE_BUDGET = 7_000_000;

    private CompoundTable() {}

    static Html of(List<Compound> compounds, String description, boolean filtered, Depictor depictor) {
        List<Column<?>> columns = VALUES.stream()
                .filter(column -> compounds.stream()
                        .anyMatch(compound -> !compound.text(column).isEmpty()))
                .toList();
        Table table = new Table(headings(columns, filtered));
        int spent = 0;
        for (Compound compound : compounds) {
            String smiles = smiles(compound);
            Html picture = spent < PICTURE_BUDGET ? depictor.smiles(smiles) : Depictor.asText(smiles);
            spent += picture.length();
            table.row(compound.rowId(), picture, cells(compound, columns, filtered));
        }
        return Page.card("Compounds", description + " Click a heading to sort.", table.toHtml());
    }

    private static List<Heading> headings(List<Column<?>> columns, boolean filtered) {
        List<Heading> headings = new ArrayList<>();
        headings.add(new Heading("Structure", Kind.STRUCTURE));
        headings.add(new Heading(Columns.ID.label(), Kind.TEXT));
        for (Column<?> column : columns) {
            headings.add(new Heading(label(column), column.type() == Double.class ? Kind.NUMBER : Kind.CHOICE));
        }
        if (filtered) {
            headings.add(new Heading("Filter", Kind.CHOICE));
        }
        headings.add(new Heading(Columns.FLAGS.label(), Kind.TEXT));
        headings.add(new Heading(Columns.RECORD.label(), Kind.NUMBER));
        return headings;
    }

    private static String label(Column<?> column) {
        if (column == Columns.IN_DOMAIN) {
            return "In domain";
        }
        String unit = column.unit(Units.SI);
        return column.label() + (unit.isEmpty() || unit.startsWith("log") ? "" : ", " + Words.typeset(unit));
    }

    private static List<String> cells(Compound compound, List<Column<?>> columns, boolean filtered) {
        List<String> cells = new ArrayList<>();
        cells.add(compound.name());
        columns.forEach(column -> cells.add(Words.minus(compound.text(column))));
        if (filtered) {
            cells.add(compound.rejected() ? "rejected" : "passed");
        }
        cells.add(String.join(" ", compound.flags()));
        cells.add(Long.toString(compound.number()));
        return cells;
    }

    /** Writing SMILES with stereo costs more than estimating, so it is done for the table's compounds alone. */
    private static String smiles(Compound compound) {
        try {
            return Structures.parse(compound.structure()).smiles();
        } catch (StructureException e) {
            return "";
        }
    }
}

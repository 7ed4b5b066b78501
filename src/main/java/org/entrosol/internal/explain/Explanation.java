package org.entrosol.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.entrosol.Column;
import org.entrosol.Columns;
import org.entrosol.Units;
import org.entrosol.internal.estimate.FlagCatalogue;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.structure.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * One estimate taken apart, for the terminal or a page to lay out.
 *
 * @param parent the molecule that was estimated, whose atoms the shares and the counts refer to
 * @param terms null if there is no solubility, and so are the shares
 * @param counts none if the parent has several components
 */
public record Explanation(
        Row row,
        Units units,
        Drawing drawing,
        Molecule parent,
        @Nullable Terms terms,
        @Nullable Shares shares,
        List<Count> counts,
        List<Worksheet> worksheets) {

    /** Returns the record's name or, for want of one, its number. */
    public String name() {
        return row.record().id() == null ? "Structure " + row.number() : row.id();
    }

    /** Returns a value as {@code screen} prints it. */
    public String text(Column<?> column) {
        return row.text(column, units);
    }

    /** Says what holds the solubility down and what would raise it, or nothing if there is no solubility. */
    public String verdict() {
        return switch (text(Columns.LIMITED_BY)) {
            case "crystal" -> "The crystal limits it: a lower melting point would help most.";
            case "solvation" -> "Solvation limits it: a lower log P would help most.";
            case "both" -> "The crystal and solvation both limit it: a lower melting point or log P would help.";
            case "neither" -> "Neither term limits it: it dissolves to 1 mmol/L or more.";
            default -> "";
        };
    }

    /** Returns what a reader should bear in mind: the message, the meaning of each flag, and any ionization. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!row.message().isEmpty()) {
            remarks.add("Note: " + row.message() + ".");
        }
        Map<String, String> meanings = FlagCatalogue.meanings();
        row.flags().forEach(flag -> remarks.add(flag + ": " + meanings.getOrDefault(flag, "")));
        String ionization = text(Columns.IONIZATION);
        if (terms != null && !ionization.equals("neutral") && !row.flags().contains("calibrated")) {
            remarks.add(ionization + ": It is likely to be charged near pH 7, and log S is that of the neutral form.");
        }
        return remarks;
    }
}

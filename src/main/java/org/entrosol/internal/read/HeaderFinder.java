package org.entrosol.internal.read;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the header among the rows above a table's first structure. The rows above the header are titles. */
final class HeaderFinder {
    static final int NONE = -1;

    private static final Pattern RULE = Pattern.compile(":?[-=]{3,}:?");
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].+[)\\]]|[%\\p{Sc}-]|K|Da|(\u00B0|deg ?)[CF]|(log ?)?[kmun\u00B5\u03BC]?(g|M|mol|J|Pa|[lL]|cm3)(/\\w+)*");
    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null", "none", "-", "?");

    private final Sample sample;
    private final ReadOptions options;
    private final int above;
    private final int structureColumn;

    /** What marks a row as a header, from the weakest to the strongest. */
    private enum Sign {
        NOTHING,
        UNLIKE_A_RECORD,
        KNOWN_NAME,
        NAME_OF_STRUCTURE,
        NAME_FROM_OPTION
    }

    /** A row that may be the header; its misfit is how far its width is from that of the records. */
    private record Candidate(int row, Sign sign, long knownNames, int misfit) {
        boolean isBetterThan(Candidate other) {
            if (sign != other.sign) {
                return sign.compareTo(other.sign) > 0;
            }
            return knownNames != other.knownNames ? knownNames > other.knownNames : misfit < other.misfit;
        }
    }

    HeaderFinder(Sample sample, ReadOptions options) {
        this.sample = sample;
        this.options = options;
        this.above = sample.rowsAboveStructures();
        Sample.Column richest = sample.richest();
        this.structureColumn = richest == null ? NONE : richest.index();
    }

    /**
     * Returns the header's row, or {@link #NONE}.
     *
     * @param expected whether a header is usual in this format, so that one with unknown names is believed
     */
    int headerRow(boolean expected) {
        if (options.hasNoHeader() || sample.size() == 0) {
            return NONE;
        }
        Candidate best = new Candidate(options.hasHeader() ? 0 : NONE, Sign.NOTHING, 0, 0);
        for (int row = 0; row < Math.max(above, 1); row++) {
            Candidate candidate = candidate(row, expected || options.hasHeader());
            if (candidate.sign() != Sign.NOTHING && candidate.isBetterThan(best)) {
                best = candidate;
            }
        }
        return best.row();
    }

    /** Returns the first row that is not a title, the header, or a line of units or dashes that belongs to it. */
    int firstRecord(int headerRow) {
        int row = headerRow + 1;
        if (headerRow != NONE) {
            return row < above && continuesHeader(row, headerRow) ? row + 1 : row;
        }
        while (!options.hasNoHeader() && isTitle(row)) {
            row++;
        }
        return row;
    }

    private boolean continuesHeader(int row, int headerRow) {
        int width = sample.row(row).size();
        List<Integer> filled = IntStream.range(0, width)
                .filter(column -> !sample.cell(row, column).isEmpty())
                .boxed()
                .toList();
        Predicate<Integer> isRule =
                column -> RULE.matcher(sample.cell(row, column)).matches();
        Predicate<Integer> isUnit = column -> column != structureColumn
                && !ColumnNames.isKnown(sample.cell(headerRow, column))
                && UNIT.matcher(sample.cell(row, column)).matches();
        return width > 1 && !filled.isEmpty() && filled.stream().allMatch(isRule.or(isUnit));
    }

    private Candidate candidate(int row, boolean expected) {
        List<String> cells = sample.row(row);
        long knownNames = cells.stream().filter(ColumnNames::isKnown).count();
        return new Candidate(row, sign(row, expected), knownNames, Math.abs(Cells.filled(cells) - recordWidth()));
    }

    private Sign sign(int row, boolean expected) {
        List<String> cells = sample.row(row);
        if (cells.stream().anyMatch(this::isNamedByUser)) {
            return Sign.NAME_FROM_OPTION;
        }
        if (row >= above || isLoneCell(row)) {
            return Sign.NOTHING;
        }
        if (namesStructure(cells)) {
            return Sign.NAME_OF_STRUCTURE;
        }
        if (isLikeRecord(row)) {
            return Sign.NOTHING;
        }
        if (hasKnownNames(cells, expected)) {
            return Sign.KNOWN_NAME;
        }
        return expected && (structureColumn != NONE || isRowOfWords(row)) ? Sign.UNLIKE_A_RECORD : Sign.NOTHING;
    }

    private boolean isRowOfWords(int row) {
        List<String> cells = sample.row(row);
        return row == 0
                && sample.size() > 1
                && cells.size() > 1
                && cells.stream().noneMatch(cell -> Cells.isNumber(cell) || isBrokenSmiles(cell));
    }

    private boolean isNamedByUser(String cell) {
        String name = Text.trim(cell);
        return !Cells.isNumber(name)
                && (name.equalsIgnoreCase(options.structureColumn()) || name.equalsIgnoreCase(options.idColumn()));
    }

    /** A record may mention SMILES too, as one called bad_smiles does, so the name must stand over the structures. */
    private boolean namesStructure(List<String> cells) {
        if (structureColumn == NONE) {
            return cells.stream().anyMatch(ColumnNames::isStructureHeading);
        }
        return ColumnNames.isStructureHeading(Cells.at(cells, structureColumn));
    }

    private static boolean hasKnownNames(List<String> cells, boolean expected) {
        return expected
                ? cells.stream().anyMatch(ColumnNames::isKnown)
                : cells.stream().allMatch(ColumnNames::isKnown);
    }

    /** Returns whether a row without a structure is a record all the same, whose structure is missing or wrong. */
    private boolean isLikeRecord(int row) {
        if (structureColumn == NONE) {
            return false;
        }
        String structure = sample.cell(row, structureColumn);
        if (structure.isEmpty() || MISSING.contains(structure.toLowerCase(Locale.ROOT)) || isBrokenSmiles(structure)) {
            return true;
        }
        for (int column = 0; column < sample.row(row).size(); column++) {
            if (haveSameForm(sample.cell(row, column), sample.cell(above, column))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBrokenSmiles(String cell) {
        return Cells.resemblesSmiles(cell) || cell.startsWith("InChI=");
    }

    /** Returns whether two cells are both numbers, or codes that differ only in their digits. */
    private static boolean haveSameForm(String first, String second) {
        String form = first.replaceAll("\\d+", "0");
        return (Cells.isNumber(first) && Cells.isNumber(second))
                || (form.contains("0") && form.equals(second.replaceAll("\\d+", "0")));
    }

    /** Returns whether a row is a line of prose. A single word may as well be what is left of a record. */
    private boolean isTitle(int row) {
        return isLoneCell(row) && sample.cell(row, 0).contains(" ") && !Cells.resemblesSmiles(sample.cell(row, 0));
    }

    /** Returns whether a row above a table of several columns has one cell, which does not name the structures. */
    private boolean isLoneCell(int row) {
        return structureColumn != NONE
                && row < above
                && recordWidth() > 1
                && Cells.filled(sample.row(row)) == 1
                && !ColumnNames.isStructureHeading(sample.cell(row, structureColumn));
    }

    private int recordWidth() {
        return structureColumn == NONE
                ? Dialect.MAX_CELLS - 1
                : sample.row(above).size();
    }
}

package org.entrosol.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.core.UsageException;

/** Works out a table's layout from its first rows and from what the user said. */
final class LayoutFinder {
    private static final int MAX_LISTED_COLUMNS = 12;
    private static final double DISTINCT_SHARE_OF_IDS = 0.75;
    private static final int LONGEST_UNIT = 3;

    private final String file;
    private final Sample sample;
    private final ReadOptions options;
    private final boolean smilesFile;
    private final int headerRow;
    private final int firstRecord;
    private final List<String> names;
    private final List<String> notes = new ArrayList<>();

    /** In a SMILES file a header is the exception, and the structure and name come first unless shown otherwise. */
    LayoutFinder(String file, Sample sample, ReadOptions options, boolean smilesFile) {
        this.file = Text.printable(file);
        this.sample = sample;
        this.options = options;
        this.smilesFile = smilesFile;
        HeaderFinder headers = new HeaderFinder(sample, options);
        this.headerRow = headers.headerRow(!smilesFile);
        this.firstRecord = smilesFile ? headerRow + 1 : headers.firstRecord(headerRow);
        this.names = names();
    }

    Layout find() {
        int titles = hasHeader() ? headerRow : firstRecord;
        if (titles > 0) {
            notes.add(
                    file + ": skipped " + titles + (titles == 1 ? " title line" : " title lines") + " above the table");
        }
        if (hasHeader() && firstRecord > headerRow + 1) {
            notes.add(file + ": skipped the row of units or dashes below the header");
        }
        if (hasHeader() && options.header() == null && names.stream().noneMatch(ColumnNames::isKnown)) {
            notes.add(file + ": took the first row for a header; if it is a record, give --no-header");
        }
        int structure = structureColumn();
        return new Layout(names, structure, idColumns(structure), firstRecord, headerRow, List.copyOf(notes));
    }

    private boolean hasHeader() {
        return headerRow != HeaderFinder.NONE;
    }

    private List<String> names() {
        List<String> header = hasHeader() ? sample.row(headerRow) : List.of();
        int width = Math.max(1, Cells.width(header));
        for (int row = firstRecord; row < sample.size(); row++) {
            List<String> cells = sample.row(row);
            // With --no-header, every chunk of a table must get the same columns, whichever of its cells are empty.
            int rowWidth = options.hasNoHeader() ? cells.size() : Cells.width(cells);
            width = Math.max(width, hasHeader() ? Math.min(rowWidth, header.size()) : rowWidth);
        }
        return IntStream.range(0, width)
                .mapToObj(i -> Cells.at(header, i).isEmpty() ? ColumnNames.unnamed(i) : Cells.at(header, i))
                .toList();
    }

    private int structureColumn() {
        String chosen = options.structureColumn();
        if (chosen != null) {
            return resolve(chosen, "--structure-column");
        }
        StructureFinder finder = new StructureFinder(sample, names, firstRecord);
        List<Integer> candidates = finder.candidates();
        if (candidates.isEmpty()) {
            return columnOfLastResort();
        }
        int best = candidates.get(0);
        if (candidates.size() == 1 || (smilesFile && best == 0) || firstRecord == sample.size()) {
            return best;
        }
        String doubt = file + ": more than one column could be the structure (" + listed(candidates) + ")";
        if (finder.rank(best) == finder.rank(candidates.get(1))) {
            throw new UsageException(doubt + "; choose one with --structure-column");
        }
        notes.add(doubt + "; read " + listed(List.of(best)) + ", and --structure-column chooses another");
        return best;
    }

    /** With no structure in sight, a list gets an error row for each line, unless it is plainly of something else. */
    private int columnOfLastResort() {
        if (firstRecord == sample.size() || (options.hasNoHeader() && names.size() == 1)) {
            return 0;
        }
        String advice = ForeignContent.describe(sample, firstRecord, smilesFile);
        if (advice != null) {
            throw new RunException(file + ": " + advice);
        }
        if (smilesFile || names.size() == 1) {
            return 0;
        }
        throw new RunException(file + ": found no column of SMILES or molblocks among " + listed(allColumns())
                + "; add one, or name it with --structure-column");
    }

    private List<Integer> idColumns(int structure) {
        String chosen = options.idColumn();
        if (chosen != null) {
            return List.of(resolve(chosen, "--id-column"));
        }
        List<Integer> others = allColumns().stream().filter(c -> c != structure).toList();
        if (smilesFile && !hasHeader()) {
            return structure == 0 ? List.of(1, 2) : List.of(0);
        }
        List<Integer> named = others.stream()
                .filter(column -> idRank(column) > 0)
                .sorted(Comparator.comparing(column -> -idRank(column)))
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        return Stream.concat(
                        others.stream().filter(column -> holdsIds(column, LayoutFinder::isLabel)),
                        others.stream().filter(column -> !hasHeader() && holdsIds(column, LayoutFinder::isInteger)))
                .limit(1)
                .toList();
    }

    private int idRank(int column) {
        String name = names.get(column);
        return ColumnNames.isStructureHeading(name) && holdsStructures(column) ? 0 : ColumnNames.idRank(name);
    }

    private boolean holdsStructures(int column) {
        return column < sample.columns().size()
                && sample.holdsStructures(sample.columns().get(column));
    }

    /** IDs are in most rows, and hardly ever repeat. */
    private boolean holdsIds(int column, Predicate<String> form) {
        List<String> values = sample.values(column, firstRecord);
        long distinct = values.stream().filter(form).distinct().count();
        return distinct > DISTINCT_SHARE_OF_IDS * values.size()
                && 2 * values.size() >= sample.size() - firstRecord
                && !holdsStructures(column);
    }

    /** Accepts a name or a code, but not a number with a unit. */
    private static boolean isLabel(String cell) {
        return cell.indexOf('\n') < 0
                && (Character.isLetter(cell.charAt(0))
                        || cell.chars().filter(Character::isLetter).count() > LONGEST_UNIT);
    }

    private static boolean isInteger(String cell) {
        return cell.chars().allMatch(Character::isDigit);
    }

    /** Finds a column by its exact name, its name in any case, or its number. */
    private int resolve(String wanted, String option) {
        String name = Text.trim(wanted);
        int column = names.indexOf(name);
        for (int i = 0; i < names.size() && column < 0; i++) {
            column = names.get(i).equalsIgnoreCase(name) ? i : column;
        }
        if (column < 0 && name.matches("\\d{1,5}") && Integer.parseInt(name) <= names.size()) {
            column = Integer.parseInt(name) - 1;
        }
        if (column < 0 && !sample.columns().isEmpty()) {
            throw new UsageException(file + ": no column " + Text.printable(name) + " for " + option
                    + "; the columns are " + listed(allColumns()));
        }
        return Math.max(column, 0);
    }

    private List<Integer> allColumns() {
        return IntStream.range(0, names.size()).boxed().toList();
    }

    private String listed(List<Integer> columns) {
        String list = columns.stream()
                .limit(MAX_LISTED_COLUMNS)
                .map(column -> Text.printable(names.get(column)))
                .collect(Collectors.joining(", "));
        return columns.size() > MAX_LISTED_COLUMNS ? list + ", ..." : list;
    }
}

package org.entrosol.internal.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.entrosol.internal.core.RunException;
import org.entrosol.internal.read.Field;

/** Holds the entries back until the last has been seen, for an output whose columns depend on all of its records. */
final class Spool implements Encoder {
    /** As many as a spreadsheet holds. More mean a damaged file, and every row would be as wide. */
    private static final int MOST_FIELDS = 16_384;

    private final List<String> keptNames;
    private final Set<String> seenNames;
    private final List<OutputColumn> columns;
    private final BiFunction<List<String>, List<OutputColumn>, Encoder> encoders;
    private final SpoolFile file;
    private boolean optionalsApply;

    /** {@code encoders} starts the real output, given the names of the user's columns and our columns. */
    Spool(
            List<String> declaredNames,
            List<OutputColumn> columns,
            OutputFile output,
            BiFunction<List<String>, List<OutputColumn>, Encoder> encoders) {
        this.keptNames = new ArrayList<>(declaredNames);
        this.seenNames = new HashSet<>(declaredNames);
        this.columns = columns;
        this.encoders = encoders;
        this.file = new SpoolFile(output.scratchFolder());
    }

    @Override
    public Runnable encode(List<Entry> entries) {
        Set<String> names = new LinkedHashSet<>();
        for (Entry entry : entries) {
            for (Field field : entry.fields()) {
                names.add(field.name());
            }
        }
        boolean anyOptional = hasOptionalValue(entries);
        byte[] packed = SpoolFile.pack(entries);
        return () -> {
            addNames(names);
            optionalsApply |= anyOptional;
            file.append(packed);
        };
    }

    @Override
    public List<String> finish() {
        List<OutputColumn> shown = new ArrayList<>(columns);
        shown.removeIf(column -> column.optional() && !optionalsApply);
        // Each row now has a cell for every name, so a wide table is written in fewer rows at a time.
        int rowsAtOnce = Math.max(1, MOST_FIELDS / (keptNames.size() + shown.size()));
        try (Encoder encoder = encoders.apply(keptNames, shown)) {
            file.replay(batch -> {
                for (int from = 0; from < batch.size(); from += rowsAtOnce) {
                    List<Entry> part = batch.subList(from, Math.min(batch.size(), from + rowsAtOnce));
                    encoder.encode(firstValues(part, shown.size())).run();
                }
            });
            return encoder.finish();
        }
    }

    @Override
    public void close() {
        file.close();
    }

    private boolean hasOptionalValue(List<Entry> entries) {
        for (int i = 0; i < columns.size(); i++) {
            for (Entry entry : columns.get(i).optional() ? entries : List.<Entry>of()) {
                if (!entry.values().get(i).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    private void addNames(Set<String> names) {
        for (String name : names) {
            if (seenNames.add(name)) {
                keptNames.add(name);
            }
        }
        if (keptNames.size() > MOST_FIELDS) {
            throw new RunException("the records have more than " + MOST_FIELDS
                    + " different fields; name the ones to keep with --keep-fields");
        }
    }

    /** Optional columns come last, so leaving them out is a cut. */
    private static List<Entry> firstValues(List<Entry> entries, int count) {
        List<Entry> cut = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            cut.add(new Entry(entry.fields(), entry.values().subList(0, count), entry.sdText()));
        }
        return cut;
    }
}

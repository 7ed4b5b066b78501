package org.entrosol.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.entrosol.internal.pipeline.Row;

/** The failed records of a run, counted by cause, with the first few of each. */
final class FailureGroups {
    private static final int MOST_GROUPS = 40;
    private static final int EXAMPLES = 5;
    private static final int LONGEST_TEXT = 300;
    private static final String OTHER = "other causes";

    /** What differs between records that fail for one cause: quoted input, and positions and other numbers. */
    private static final Pattern PARTICULARS = Pattern.compile("(?<!\\w)'[^']*'|(?<![\\w,])\\d[\\d,]*(?<!,)");

    private static final Pattern PLACE = Pattern.compile(" at position \\d+");

    private final WordCounts counts = new WordCounts();
    private final Map<String, List<String>> examples = new HashMap<>();

    /** A group keeps its particulars for as long as all its records share them. */
    private final Map<String, String> titles = new HashMap<>();

    private long count;

    void add(Row row) {
        count++;
        String exact = PLACE.matcher(Words.shorten(row.cause(), LONGEST_TEXT)).replaceAll("");
        String cause = PARTICULARS.matcher(exact).replaceAll("…");
        String group = examples.size() < MOST_GROUPS || examples.containsKey(cause) ? cause : OTHER;
        counts.add(group);
        titles.merge(group, exact, (earlier, later) -> earlier.equals(later) ? earlier : group);
        List<String> first = examples.computeIfAbsent(group, unseen -> new ArrayList<>());
        if (first.size() < EXAMPLES) {
            String name = row.record().id() == null ? "" : Words.shorten(row.id(), LONGEST_TEXT) + " — ";
            first.add(name + Words.shorten(withoutFolder(row), LONGEST_TEXT));
        }
    }

    /** A page gets passed around, so it names files and not their folders. */
    private static String withoutFolder(Row row) {
        Path path = row.input().path();
        return path == null
                ? row.message()
                : row.message().replace(row.input().name(), String.valueOf(path.getFileName()));
    }

    long count() {
        return count;
    }

    Html toHtml() {
        Html html = new Html();
        for (String group : counts.commonestFirst()) {
            html.open("details", "class", "failure").open("summary");
            html.element("b", Words.count(counts.of(group)))
                    .text(" × " + titles.get(group))
                    .close();
            html.open("ul");
            examples.getOrDefault(group, List.of()).forEach(example -> html.element("li", example));
            html.close().close();
        }
        String note = "Open a cause to see its first " + EXAMPLES + " records. The run's output has a row for each.";
        return Page.card("Failures", note, html);
    }
}

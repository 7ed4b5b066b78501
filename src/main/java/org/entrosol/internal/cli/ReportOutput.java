package org.entrosol.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.entrosol.internal.filter.Filter;
import org.entrosol.internal.pipeline.Input;
import org.entrosol.internal.pipeline.Row;
import org.entrosol.internal.report.DeckReport;
import org.entrosol.internal.write.OutputFile;
import org.entrosol.internal.write.RowWriter;

/** The page of {@code --report}, as one more output of a run. */
final class ReportOutput implements RowWriter {
    private final DeckReport report;
    private final Filter filter;
    private final OutputFile file;

    ReportOutput(List<Input> inputs, List<String> settings, Filter filter, OutputFile file) {
        // A page gets passed around, and the folders that its inputs lay in are nobody's business.
        List<String> names = new ArrayList<>();
        for (Input input : inputs) {
            Path path = input.path();
            names.add(path == null ? input.name() : String.valueOf(path.getFileName()));
        }
        this.report = new DeckReport(String.join(", ", names), settings);
        this.filter = filter;
        this.file = file;
    }

    @Override
    public Runnable format(List<Row> rows) {
        DeckReport.Part part = report.tally(rows, filter::passes);
        return () -> report.add(part);
    }

    @Override
    public List<String> finish() {
        file.write(report.html());
        return report.warning().stream().toList();
    }
}

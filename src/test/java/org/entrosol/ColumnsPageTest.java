package org.entrosol;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The manual's table of columns is that of {@link Columns}. On a difference, paste the expected rows in. */
class ColumnsPageTest {
    private static String row(Column<?> column) {
        boolean isDefault = Columns.select("default").contains(column);
        List<String> cells = List.of(
                column.group(),
                isDefault ? "**`" + column + "`**" : "`" + column + "`",
                column.unit(Units.SI),
                column.meaning(),
                column.standardState());
        return "| " + String.join(" | ", cells) + " |";
    }

    @Test
    void listsEveryColumnAsItIsDefined() throws IOException {
        assertEquals(
                Columns.all().stream().map(ColumnsPageTest::row).collect(Collectors.joining("\n")),
                Files.readAllLines(Path.of("docs/columns.md")).stream()
                        .filter(line -> line.matches("\\| [a-z]+ \\|.*"))
                        .collect(Collectors.joining("\n")));
    }
}

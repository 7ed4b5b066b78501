package org.entrosol.internal.write;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** SD records: the user's part, then a data item for each computed column, even an empty one. */
final class SdEncoder implements Encoder {
    private final List<String> names;
    private final OutputFile file;

    SdEncoder(Header header, OutputFile file) {
        this.names = header.ourNames();
        this.file = file;
    }

    @Override
    public Runnable encode(List<Entry> entries) {
        StringBuilder text = new StringBuilder();
        for (Entry entry : entries) {
            text.append(entry.sdText());
            for (int i = 0; i < names.size(); i++) {
                SdRecords.appendItem(text, names.get(i), entry.values().get(i));
            }
            text.append(SdRecords.DELIMITER).append('\n');
        }
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        return () -> file.write(bytes);
    }
}

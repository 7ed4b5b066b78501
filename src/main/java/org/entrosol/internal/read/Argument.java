package org.entrosol.internal.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.entrosol.internal.read.InputRecord.Remarks;
import org.jspecify.annotations.Nullable;

/** The one record of a structure that was typed or pasted. Nothing is detected, so it starts quickly. */
final class Argument implements Records, Decoder {
    private final String text;
    private @Nullable RawRecord unread;

    private Argument(String text) {
        this.text = text;
    }

    static Records of(String text, String name) {
        Argument argument = new Argument(text);
        Chunk chunk = new Chunk(text.getBytes(StandardCharsets.UTF_8), 0, 1, null);
        Decoder decoder = Cells.isMolblock(text) ? new SdDecoder(ReadOptions.DETECT) : argument;
        argument.unread = new RawRecord(chunk, 1, new Origin(name, Origin.Style.NONE), decoder);
        return argument;
    }

    @Override
    public InputRecord decode(RawRecord raw) {
        List<String> cells = new Spaced(2, 1).cells(Text.trim(text));
        String smiles = Cells.at(cells, 0);
        String title = Cells.at(cells, 1);
        Remarks remarks = smiles.isEmpty() ? Remarks.ofError("no structure: the text is empty") : Remarks.NONE;
        return new InputRecord(raw, smiles, Notation.SMILES, title.isEmpty() ? null : title, List::of, remarks);
    }

    @Override
    public Description description() {
        return Description.of(Cells.isMolblock(text) ? InputFormat.MOL : InputFormat.SMI);
    }

    @Override
    public @Nullable RawRecord next() {
        RawRecord record = unread;
        unread = null;
        return record;
    }
}

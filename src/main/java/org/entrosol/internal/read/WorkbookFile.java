package org.entrosol.internal.read;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.entrosol.internal.core.RunException;
import org.jspecify.annotations.Nullable;

/** An xlsx file on disk that has been checked against the limits. The XML reader behind it has none of its own. */
final class WorkbookFile implements Closeable {
    static final long MAX_BYTES = 100L << 20;
    static final long MAX_UNPACKED_BYTES = 1L << 30;
    static final String DAMAGED = "the xlsx or zip file is truncated or damaged; save or download it again";

    private static final int BLOCK_BYTES = 1 << 16;
    private static final String SHARED_TEXT_CELL = " t=\"s\"><v>";

    /** A workbook's distinct texts are held in memory, at up to this many times their size in the file. */
    private static final int HEAP_BYTES_PER_SHARED_BYTE = 3;

    private final Path path;
    private final boolean temporary;
    private final String name;
    private long unpacked;
    private boolean sharesText;

    private WorkbookFile(Path path, boolean temporary, String name) {
        this.path = path;
        this.temporary = temporary;
        this.name = name;
    }

    /** Checks a stored file or, since a zip file is read from its end, a temporary copy of the stream. */
    static WorkbookFile of(@Nullable Path stored, InputStream in, String name) throws IOException {
        WorkbookFile file = new WorkbookFile(stored == null ? temporaryFile(name) : stored, stored == null, name);
        try {
            if (file.temporary) {
                file.copy(in);
            }
            file.check();
            return file;
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static Path temporaryFile(String name) {
        try {
            Path path = Files.createTempFile("entrosol", ".xlsx");
            path.toFile().deleteOnExit();
            return path;
        } catch (IOException e) {
            throw ReadFailure.of(name, "no temporary folder for the workbook; give its file name instead", e);
        }
    }

    Path path() {
        return path;
    }

    private void copy(InputStream in) throws IOException {
        byte[] block = new byte[BLOCK_BYTES];
        try (OutputStream out = Files.newOutputStream(path)) {
            long copied = 0;
            for (int count = in.read(block); count >= 0 && copied <= MAX_BYTES; count = in.read(block)) {
                out.write(block, 0, count);
                copied += count;
            }
        }
    }

    private void check() throws IOException {
        if (Files.size(path) > MAX_BYTES) {
            throw tooLarge("an xlsx file may have at most 100 MB");
        }
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            checkKind(entries.stream().map(ZipEntry::getName).toList());
            checkUnpackedSize(entries.stream().mapToLong(ZipEntry::getSize).sum());
            sharesText = entries.stream().anyMatch(entry -> isSharedText(entry.getName()));
            for (ZipEntry entry : entries) {
                if (entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels")) {
                    checkPart(zip, entry);
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw ReadFailure.of(name, DAMAGED, e);
        }
    }

    private void checkKind(List<String> parts) {
        if (parts.contains("xl/workbook.bin")
                || parts.contains("content.xml")
                || parts.contains("Index/Document.iwa")) {
            throw ForeignFormat.OTHER_WORKBOOK.refusal(name);
        }
        if (parts.stream().noneMatch(part -> part.contains("xl/") && part.endsWith(".xml"))) {
            throw (parts.contains("word/document.xml") ? ForeignFormat.DOCUMENT : ForeignFormat.ARCHIVE).refusal(name);
        }
    }

    /** Unpacks a part without keeping it, since the sizes that a zip file states may be wrong. */
    private void checkPart(ZipFile zip, ZipEntry entry) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] block = new byte[BLOCK_BYTES];
        long before = unpacked;
        long sinceTag = 0;
        try (InputStream part = zip.getInputStream(entry)) {
            for (int count = part.read(block); count >= 0; count = part.read(block)) {
                checksum.update(block, 0, count);
                unpacked += count;
                checkUnpackedSize(unpacked);
                String text = new String(block, 0, count, StandardCharsets.ISO_8859_1);
                if (!sharesText && entry.getName().contains("worksheets/") && text.contains(SHARED_TEXT_CELL)) {
                    throw new ZipException("no part holds the text of the cells");
                }
                sinceTag = text.indexOf('<') >= 0 ? 0 : sinceTag + count;
                if (sinceTag > Chunk.MAX_BYTES) {
                    throw tooLarge("a cell of the workbook is larger than the limit of 10 MB for a record");
                }
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("wrong checksum");
        }
        long heapNeeded = (unpacked - before) * HEAP_BYTES_PER_SHARED_BYTE;
        if (isSharedText(entry.getName()) && heapNeeded > Runtime.getRuntime().maxMemory()) {
            throw tooLarge("the workbook's text does not fit in Java's memory");
        }
    }

    private static boolean isSharedText(String part) {
        return part.toLowerCase(Locale.ROOT).matches("/?xl/sharedstrings\\d*\\.xml");
    }

    private void checkUnpackedSize(long bytes) {
        if (bytes > MAX_UNPACKED_BYTES) {
            throw tooLarge("an xlsx file may unpack to at most 1 GB");
        }
    }

    private RunException tooLarge(String limit) {
        return ReadFailure.of(name, limit + "; save the sheet as CSV, which has no limit");
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(path);
        }
    }
}

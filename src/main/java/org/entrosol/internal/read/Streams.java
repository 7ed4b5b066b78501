package org.entrosol.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Takes the wrappings off an input: gzip, a byte order mark, and the encodings that are not based on ASCII. */
final class Streams {
    static final int UTF8_MARK_BYTES = 3;

    private static final int SIGNATURE_BYTES = 4;

    /** A browser sometimes compresses a download that was compressed already. */
    private static final int MAX_GZIP_LAYERS = 2;

    private Streams() {}

    /** Returns the stream in a form that can show its signature. */
    static PushbackInputStream withLookAhead(InputStream in) {
        return new PushbackInputStream(in, SIGNATURE_BYTES);
    }

    /** Returns the stream without its gzip layers: the same stream if it has none. */
    static PushbackInputStream unpack(PushbackInputStream raw) throws IOException {
        PushbackInputStream in = raw;
        for (int layer = 0; layer < MAX_GZIP_LAYERS && isGzip(signature(in)); layer++) {
            in = withLookAhead(new GzipStream(in));
        }
        return in;
    }

    static boolean isGzip(String signature) {
        return signature.startsWith("\u001F\u008B");
    }

    static boolean isZip(String signature) {
        return signature.equals("PK\3\4");
    }

    static boolean isPlainText(String signature) {
        return !isGzip(signature) && !isZip(signature) && wideEncoding(signature) == null;
    }

    /** Returns the first bytes, one character each, and leaves them in the stream. */
    static String signature(PushbackInputStream in) throws IOException {
        byte[] bytes = in.readNBytes(SIGNATURE_BYTES);
        in.unread(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Returns a scanner of the stream's lines, in an encoding in which ASCII is itself. */
    static LineScanner lines(PushbackInputStream in) throws IOException {
        String signature = signature(in);
        if (signature.startsWith("\u00EF\u00BB\u00BF")) {
            return new LineScanner(in, in.readNBytes(UTF8_MARK_BYTES).length);
        }
        Charset wide = wideEncoding(signature);
        return new LineScanner(wide == null ? in : new Utf8Stream(new InputStreamReader(in, wide)), 0);
    }

    /** Returns UTF-16 or UTF-32, told by a byte order mark or by the zero bytes of ASCII characters; else null. */
    private static @Nullable Charset wideEncoding(String signature) {
        if (signature.equals("\u00FF\u00FE\0\0") || signature.equals("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        if (signature.startsWith("\u00FF\u00FE") || signature.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        }
        int zeros = 0;
        for (int i = 0; i < signature.length(); i++) {
            zeros |= signature.charAt(i) == 0 ? 1 << i : 0;
        }
        return switch (zeros) {
            case 0b1010 -> StandardCharsets.UTF_16LE;
            case 0b0101 -> StandardCharsets.UTF_16BE;
            default -> null;
        };
    }
}

package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.INPUTS;
import static org.entrosol.internal.read.Fixtures.molblock;
import static org.entrosol.internal.read.Fixtures.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.entrosol.testing.Run;

/** Damages valid files at random, and screens them. */
class DamageTest {
    private static final int RECORDS = 8;
    private static final String COLUMNS = "id,status,formula,message";

    enum Damage {
        CUT,
        REPEAT,
        SWAP,
        WRONG_BYTES;

        private static final byte[] MEANINGFUL = utf8("\"\",;\t \n\r$><#|\0");

        byte[] apply(byte[] bytes, Random random) {
            int[] at = random.ints(3, 0, bytes.length + 1).sorted().toArray();
            byte[] before = Arrays.copyOfRange(bytes, 0, at[0]);
            byte[] first = Arrays.copyOfRange(bytes, at[0], at[1]);
            byte[] second = Arrays.copyOfRange(bytes, at[1], at[2]);
            byte[] after = Arrays.copyOfRange(bytes, at[2], bytes.length);
            return switch (this) {
                case CUT -> join(before, second, after);
                case REPEAT -> join(before, first, first, second, after);
                case SWAP -> join(before, second, first, after);
                case WRONG_BYTES -> overwrite(bytes.clone(), at, random);
            };
        }

        private static byte[] overwrite(byte[] bytes, int[] places, Random random) {
            for (int place : places) {
                bytes[place % bytes.length] =
                        random.nextBoolean() ? (byte) random.nextInt() : MEANINGFUL[random.nextInt(MEANINGFUL.length)];
            }
            return bytes;
        }
    }

    /** A kind of file. A record's last line ending is spared, since without it the next record is touched too. */
    enum Kind {
        SMI("smi", "", i -> chain(i) + " m" + i),
        CSV("csv", "id,smiles,note\n", i -> "m" + i + "," + chain(i) + ",plain"),
        QUOTED_CSV("csv", "id,smiles,note\n", i -> "\"m" + i + "\",\"" + chain(i) + "\",\"a, b\""),
        HEADERLESS_TSV("tsv", "", i -> chain(i) + "\tm" + i),
        SDF("sdf", "", i -> molblock("m" + i) + "> <LOT>\n7\n\n$$$$");

        private final String extension;
        private final String header;

        @SuppressWarnings("ImmutableEnumChecker")
        private final IntFunction<String> record;

        Kind(String extension, String header, IntFunction<String> record) {
            this.extension = extension;
            this.header = header;
            this.record = record;
        }

        private static String chain(int index) {
            return "OC" + "C".repeat(index + 1);
        }
    }

    @Property(tries = 150, seed = "1979")
    void recordsThatWereNotTouchedKeepTheirResults(@ForAll Kind kind, @ForAll Damage damage, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        int victim = random.nextInt(RECORDS);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(utf8(kind.header));
        List<List<String>> untouched = new ArrayList<>();
        for (int i = 0; i < RECORDS; i++) {
            byte[] record = utf8(kind.record.apply(i));
            file.write(i == victim ? damage.apply(record, random) : record);
            file.write('\n');
            if (i != victim) {
                String formula = kind == Kind.SDF ? "CH4O" : "C" + (i + 2) + "H" + (2 * i + 6) + "O";
                untouched.add(List.of("m" + i, "ok", formula, ""));
            }
        }
        Run run = screen(file.toByteArray(), kind.extension);
        List<List<String>> rows = Screening.rows(run.out());

        String evidence = file.toString(StandardCharsets.ISO_8859_1) + run;
        assertEquals(0, run.exitCode(), evidence);
        assertTrue(rows.size() >= untouched.size(), evidence);
        assertEquals(untouched.subList(0, victim), rows.subList(0, victim), evidence);
        int below = untouched.size() - victim;
        assertEquals(
                untouched.subList(victim, untouched.size()), rows.subList(rows.size() - below, rows.size()), evidence);
    }

    @Property(tries = 150, seed = "1953")
    void damageAnywhereGivesRowsOrOneMessage(@ForAll Damage damage, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> files = SampleInputsTest.files().toList();
        String name = files.get(random.nextInt(files.size()));
        byte[] bytes = damage.apply(Files.readAllBytes(INPUTS.resolve(name)), random);
        Run run = screen(bytes, random.nextBoolean() ? InputFormat.extension(name) : "txt");

        String evidence = new String(bytes, StandardCharsets.ISO_8859_1) + run;
        assertFalse((run.out() + run.err()).matches("(?s).*(Exception|\tat |itself failed).*"), evidence);
        if (run.exitCode() != 0) {
            assertEquals(1, run.err().lines().count(), evidence);
        }
    }

    private static Run screen(byte[] content, String extension) throws IOException {
        Path file = Files.write(Files.createTempFile("damaged", "." + extension), content);
        try {
            return Screening.run(file, COLUMNS);
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}

package org.entrosol.internal.read;

import static org.entrosol.internal.read.Fixtures.molblock;
import static org.entrosol.internal.read.Fixtures.read;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.entrosol.internal.core.RunException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ForeignFormatTest {
    static Stream<Arguments> saysWhatTheFileIs() {
        String inchi = "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3\n";
        return Stream.of(
                arguments("-", "# made by a docking tool\n@<TRIPOS>MOLECULE\nCCO\n", "MOL2"),
                arguments("a.mol", "@<TRIPOS>MOLECULE\nethanol\n", "MOL2"),
                arguments(
                        "-", "HETATM    1  C1  UNL     1       0.000   0.000   0.000  1.00  0.00           C\n", "PDB"),
                arguments("a.pdb", "REMARK nothing\n", "PDB"),
                arguments("-", "data_x\n_cell_length_a 5.0\n", "CIF"),
                arguments("-", "2\nCCO\nC 0.0 0.0 0.0\nO 1.4 0.0 0.0\n", "XYZ"),
                arguments("-", "VjCD0100\4\3\2\1", "ChemDraw"),
                arguments("-", "<?xml version=\"1.0\"?>\n<CDXML>\n", "ChemDraw"),
                arguments("-", "<?xml version=\"1.0\"?>\n<molecule/>\n", "XML"),
                arguments("a.sdf", "<!DOCTYPE html>\n<p>Not found</p>\n", "HTML"),
                arguments("a.sdf", "$RXN\n\n\n\n  1  1\n$MOL\n" + molblock("a"), "reaction"),
                arguments("a.xlsx", "\u00D0\u00CF\21\u00E0\u00A1\u00B1", "xls or password"),
                arguments("-", "{\"id\":1,\"smiles\":\"CCO\"}\n", "JSON"),
                arguments("-", "PAR1\25\4", "Parquet"),
                arguments("a.sdf.bz2", "BZh91AY&SY", "archive"),
                arguments("a.csv", "\177ELF\2\1\0\0\0\n\0", "binary"),
                arguments("a.smi", inchi + inchi, "holds InChI"),
                arguments("-", inchi, "holds InChI"),
                arguments("a.csv", "id,inchi\n1,\"" + inchi.strip() + "\"\n", "holds InChI"),
                arguments("a.smi", "aspirin\nvitamin C\ncaffeine\n", "holds names"),
                arguments("-", "aspirin\nacetic acid\n1,2-dichloroethane\n", "holds names"),
                arguments("a.csv", "molecule,cas\naspirin,50-78-2\ncaffeine,58-08-2\n", "holds names"),
                arguments("a.csv", "name,in stock\naspirin,N\ncaffeine,N\n", "holds names"),
                arguments("a.txt", "BSYNRYMUTXBXSQ-UHFFFAOYSA-N\n".repeat(2), "holds names"));
    }

    @ParameterizedTest
    @MethodSource
    void saysWhatTheFileIs(String name, String content, String expected) {
        byte[] bytes = content.getBytes(StandardCharsets.ISO_8859_1);
        String message =
                assertThrows(RunException.class, () -> read(name, bytes)).getMessage();
        assertTrue(message.startsWith(name) && message.contains(expected) && message.contains("; "), message);
    }
}

package org.entrosol.internal.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.standardize.Formula;
import org.entrosol.internal.standardize.Standardizer;
import org.entrosol.testing.Spellings;

/** Whatever happens to a text, it gives a molecule that can be written and read again, or a message fit to print. */
class DamagedTextTest {
    private static final String NOISE = "CNOcn[]()=#@+-.%0123456789 \n\t|<>*$/\\:,^HMé\"\0";

    private static final List<String> SMILES = List.of(
            "CC(C)[NH2+]C[C@H](O)COc1cccc2ccccc12.[Cl-]",
            "[2H]C/C=C\\C(=O)O[Na]",
            "C[n+]1cc[nH]c1CN(=O)=O.[O-]C(=O)C(F)(F)F",
            "N->1CCN->[Cu+2]1",
            "*CN[Pt]C |$Ph;;;;$,C:2.2,^1:4| name");

    private static final List<String> TEXTS = texts();

    private static List<String> texts() {
        List<String> texts = new ArrayList<>(SMILES);
        for (int seed = 0; seed < 6; seed++) {
            texts.add(Spellings.molblock(SMILES.get(seed % 3), seed));
        }
        try {
            texts.add(Structures.smiles(SMILES.get(0)).molblock("wedged"));
            texts.add(Structures.smiles(SMILES.get(1)).molblock("labelled"));
        } catch (StructureException e) {
            throw new IllegalStateException(e);
        }
        return texts;
    }

    @Property(tries = 2000, seed = "1953")
    void givesADrawingOrAMessage(@ForAll long seed) throws StructureException {
        Random random = new Random(seed);
        String text = TEXTS.get(random.nextInt(TEXTS.size()));
        for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
            text = damage(text, random);
        }
        Drawing drawing;
        try {
            drawing = Structures.parse(text);
        } catch (StructureException e) {
            assertTrue(e.getMessage().matches("[ !#-~]+"), e.getMessage());
            return;
        }
        String formula = Formula.of(drawing.molecule());
        assertEquals(formula, Formula.of(Structures.smiles(drawing.smiles()).molecule()), text);
        String parent = Structures.toSmiles(
                Standardizer.parent(drawing.molecule(), false).molecule());
        assertTrue(Structures.smiles(parent).molecule().atomCount() > 0, text);
        assertTrue(drawing.molblock("").endsWith("M  END\n"), text);
    }

    private static String damage(String text, Random random) {
        int start = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 2 : 80));
        String middle = switch (random.nextInt(3)) {
            case 0 -> "";
            case 1 -> text.substring(start, end).repeat(2);
            default -> String.valueOf(NOISE.charAt(random.nextInt(NOISE.length())));
        };
        return text.substring(0, start) + middle + text.substring(end);
    }
}

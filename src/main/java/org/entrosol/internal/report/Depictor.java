package org.entrosol.internal.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.entrosol.internal.core.StructureException;
import org.entrosol.internal.structure.Structures;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.depict.DepictionGenerator;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

/** Draws structures as SVG with CDK. One that cannot be drawn is shown as text, so a page never fails for a picture. */
public final class Depictor {
    /** Beyond this, layout takes seconds and the picture is too small to read. */
    static final int MOST_ATOMS = 200;

    private static final int FONT_SIZE = 13;
    private static final int LONGEST_TEXT = 120;

    // Colours are numbers, so that this class loads in a runtime without AWT.
    private static final int CARBON = 0x1c2430;
    private static final int HALOGEN = 0x17803d;
    private static final Map<String, Integer> ELEMENT_COLORS = Map.of(
            "N", 0x2447d6,
            "O", 0xd11a1a,
            "S", 0x9a7400,
            "P", 0xc25a00,
            "F", HALOGEN,
            "Cl", HALOGEN,
            "Br", 0x8a2b1e,
            "I", 0x7a1fa2);

    private final @Nullable DepictionGenerator generator = generatorIfFontsWork();

    /** Returns the picture of a SMILES string, or the string itself. */
    public Html smiles(String smiles) {
        try {
            return draw(parse(smiles), UnaryOperator.identity(), smiles).orElseGet(() -> asText(smiles));
        } catch (StructureException | RuntimeException | StackOverflowError e) {
            return asText(smiles);
        }
    }

    /** Returns why no structure can be drawn on this machine, if that is so. */
    public Optional<String> warning() {
        return generator != null
                ? Optional.empty()
                : Optional.of("structures are not drawn, because Java finds no fonts; install fontconfig and a font, "
                        + "such as fonts-dejavu-core, and use a Java runtime that has the java.desktop module");
    }

    /** Returns the picture, or nothing if there are no fonts, the structure is too large, or CDK fails on it. */
    Optional<Html> draw(IAtomContainer container, UnaryOperator<DepictionGenerator> style, String description) {
        if (generator == null || container.isEmpty() || container.getAtomCount() > MOST_ATOMS) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    InlineSvg.of(style.apply(generator).depict(container).toSvgStr("px"), description));
        } catch (CDKException | RuntimeException e) {
            return Optional.empty();
        }
    }

    static Html asText(String smiles) {
        return new Html().element("code", Words.shorten(smiles, LONGEST_TEXT), "class", "picture");
    }

    /** CDK's own parser keeps the stereo, and ours reads what it cannot, such as dative bonds. */
    private static IAtomContainer parse(String smiles) throws StructureException {
        try {
            return new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
        } catch (CDKException e) {
            return Structures.toContainer(Structures.smiles(smiles).molecule());
        }
    }

    /** CDK turns each atom's label into an outline, which takes a font even where there is no screen. */
    private static @Nullable DepictionGenerator generatorIfFontsWork() {
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE);
            font.createGlyphVector(new FontRenderContext(null, false, false), "C");
            return new DepictionGenerator(font).withAtomColors(Depictor::color);
        } catch (RuntimeException | Error e) {
            // Which error it is depends on what is missing: the module, its native libraries, fontconfig or fonts.
            return null;
        }
    }

    private static Color color(IAtom atom) {
        return new Color(ELEMENT_COLORS.getOrDefault(atom.getSymbol(), CARBON));
    }
}

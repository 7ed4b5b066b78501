package org.entrosol.internal.report;

import java.awt.Color;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.entrosol.internal.explain.Count;
import org.entrosol.internal.explain.Explanation;
import org.entrosol.internal.explain.Term;
import org.entrosol.internal.graph.Molecule;
import org.entrosol.internal.structure.Structures;
import org.openscience.cdk.depict.DepictionGenerator;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.geometry.GeometryUtil;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.io.MDLV2000Reader;
import org.openscience.cdk.renderer.SymbolVisibility;
import org.openscience.cdk.renderer.generators.standard.StandardGenerator;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Pictures of an estimated molecule, all in one layout, with some of its atoms marked. */
final class MarkedMolecule {
    /** The share of log S, in either direction, that has the full colour. It is the same for all molecules. */
    static final double FULL_SHARE = 0.5;

    private static final int LESS_SOLUBLE = 0xf08a5d;
    private static final int MORE_SOLUBLE = 0x5aaee0;
    private static final int COUNTED = 0x9fdfb8;
    private static final int NUMBERS = 0x4a5563;
    private static final double MARK_WIDTH = 4;
    private static final double SHADE_WIDTH = 6.5;
    private static final double NUMBER_SCALE = 0.5;
    private static final double SHADED_ZOOM = 1.9;
    private static final double MARKED_ZOOM = 1.2;

    private final Depictor depictor;
    private final Molecule parent;
    private final IAtomContainer container;

    MarkedMolecule(Depictor depictor, Explanation explanation) {
        this.depictor = depictor;
        parent = explanation.parent();
        container = Structures.toContainer(parent);
        if (explanation.drawing().molecule().atomCount() <= Depictor.MOST_ATOMS) {
            read(explanation.drawing().molblock("")).filter(this::matches).ifPresent(this::copyLayout);
        }
    }

    /** Returns the molecule with its atoms numbered, and shaded by their shares if it has any. */
    Optional<Html> numbered(List<Term> shares) {
        for (IAtom atom : container.atoms()) {
            atom.setProperty(StandardGenerator.ANNOTATION_LABEL, Integer.toString(parent.source(atom.getIndex()) + 1));
        }
        Optional<Html> picture = shaded(
                shares,
                style -> style.withZoom(SHADED_ZOOM)
                        .withAnnotationColor(new Color(NUMBERS))
                        .withAnnotationScale(NUMBER_SCALE));
        container.atoms().forEach(atom -> atom.removeProperty(StandardGenerator.ANNOTATION_LABEL));
        return picture;
    }

    Optional<Html> shaded(List<Term> shares) {
        return shaded(shares, UnaryOperator.identity());
    }

    Optional<Html> marking(Count count) {
        List<IChemObject> marked = new ArrayList<>();
        count.atoms().forEach(atom -> marked.add(container.getAtom(atom)));
        count.bonds().forEach(bond -> marked.add(container.getBond(bond)));
        return depictor.draw(
                container,
                style -> glowing(style, MARK_WIDTH).withZoom(MARKED_ZOOM).withHighlight(marked, new Color(COUNTED)),
                count.column().label() + ": " + count.where());
    }

    private Optional<Html> shaded(List<Term> shares, UnaryOperator<DepictionGenerator> base) {
        UnaryOperator<DepictionGenerator> shading = plain -> {
            DepictionGenerator style = glowing(base.apply(plain), SHADE_WIDTH);
            for (int atom = 0; atom < shares.size(); atom++) {
                style = style.withHighlight(
                        List.of(container.getAtom(atom)), shade(shares.get(atom).value()));
            }
            return style;
        };
        return depictor.draw(container, shading, "The structure that was estimated");
    }

    /** By default CDK would spell out each marked carbon, fill marked rings, and clip the glow at the edge. */
    private static DepictionGenerator glowing(DepictionGenerator style, double width) {
        return style.withOuterGlowHighlight(width)
                .withParam(StandardGenerator.Highlighting.class, StandardGenerator.HighlightStyle.OuterGlow)
                .withParam(
                        StandardGenerator.Visibility.class,
                        SymbolVisibility.iupacRecommendationsWithoutTerminalCarbon())
                .withMargin(2 * width);
    }

    private static Color shade(double share) {
        Color full = new Color(share < 0 ? LESS_SOLUBLE : MORE_SOLUBLE);
        double strength = Math.min(1, Math.abs(share) / FULL_SHARE);
        float[] channels = full.getRGBColorComponents(null);
        for (int i = 0; i < channels.length; i++) {
            channels[i] = (float) (1 - strength * (1 - channels[i]));
        }
        return new Color(channels[0], channels[1], channels[2]);
    }

    private static Optional<IAtomContainer> read(String molblock) {
        try (MDLV2000Reader reader = new MDLV2000Reader(new StringReader(molblock))) {
            return Optional.ofNullable(
                    reader.read(SilentChemObjectBuilder.getInstance().newAtomContainer()));
        } catch (CDKException | IOException | RuntimeException e) {
            // CDK then lays the parent out afresh.
            return Optional.empty();
        }
    }

    private boolean matches(IAtomContainer drawn) {
        for (int atom = 0; atom < parent.atomCount(); atom++) {
            int source = parent.source(atom);
            if (source >= drawn.getAtomCount() || drawn.getAtom(source).getAtomicNumber() != parent.element(atom)) {
                return false;
            }
        }
        return GeometryUtil.has2DCoordinates(drawn);
    }

    /** The parent has no stereo, so it takes the places and wedges of the drawing: a cis bond must not look trans. */
    private void copyLayout(IAtomContainer drawn) {
        for (IAtom atom : container.atoms()) {
            atom.setPoint2d(original(atom, drawn).getPoint2d());
        }
        for (IBond bond : container.bonds()) {
            IAtom begin = original(bond.getBegin(), drawn);
            IBond original = drawn.getBond(begin, original(bond.getEnd(), drawn));
            if (original != null && original.getOrder() == bond.getOrder()) {
                bond.setDisplay(
                        original.getBegin().equals(begin)
                                ? original.getDisplay()
                                : original.getDisplay().flip());
            }
        }
    }

    private IAtom original(IAtom atom, IAtomContainer drawn) {
        return drawn.getAtom(parent.source(atom.getIndex()));
    }
}

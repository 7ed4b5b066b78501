package org.entrosol.testing;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.aromaticity.Kekulization;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.io.IChemObjectWriter;
import org.openscience.cdk.io.MDLV2000Writer;
import org.openscience.cdk.io.MDLV3000Writer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;

/**
 * Other ways to write the same molecule, for tests of invariance: another atom order and Kekulé form, and perhaps
 * drawn hydrogens. They come from CDK alone, not from the code under test, and have no stereo.
 */
public final class Spellings {
    private Spellings() {}

    /** Returns a SMILES string, a V2000 molblock or a V3000 one. */
    public static String any(String smiles, long seed) {
        return Math.floorMod(seed, 3) == 0 ? molblock(smiles, seed) : smiles(smiles, seed);
    }

    /** Returns an aromatic or Kekulé SMILES string. */
    public static String smiles(String smiles, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        try {
            IAtomContainer molecule = shuffled(smiles, random);
            int flavor = SmiFlavor.AtomicMass | (random.nextBoolean() ? SmiFlavor.UseAromaticSymbols : 0);
            return new SmilesGenerator(flavor).create(molecule);
        } catch (CDKException e) {
            throw new IllegalArgumentException(smiles, e);
        }
    }

    /** Returns a V2000 or V3000 molblock without coordinates. */
    public static String molblock(String smiles, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        StringWriter text = new StringWriter();
        try (IChemObjectWriter writer = random.nextBoolean() ? new MDLV2000Writer(text) : new MDLV3000Writer(text)) {
            writer.write(shuffled(smiles, random));
        } catch (CDKException | IOException e) {
            throw new IllegalArgumentException(smiles, e);
        }
        return text.toString();
    }

    private static IAtomContainer shuffled(String smiles, Random random) throws CDKException {
        IAtomContainer original = new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
        if (random.nextInt(3) == 0) {
            AtomContainerManipulator.convertImplicitToExplicitHydrogens(original);
        }
        Aromaticity.apply(Aromaticity.Model.Daylight, original);
        IAtomContainer molecule = original.getBuilder().newAtomContainer();
        shuffle(original.atoms(), random).forEach(molecule::addAtom);
        shuffle(original.bonds(), random).forEach(molecule::addBond);
        for (IBond bond : molecule.bonds()) {
            if (bond.isAromatic()) {
                bond.setOrder(IBond.Order.UNSET);
            }
        }
        Kekulization.kekulize(molecule);
        for (IAtom atom : molecule.atoms()) {
            atom.setMapIdx(0);
        }
        return molecule;
    }

    private static <T> List<T> shuffle(Iterable<T> items, Random random) {
        List<T> list = new ArrayList<>();
        items.forEach(list::add);
        Collections.shuffle(list, random);
        return list;
    }
}

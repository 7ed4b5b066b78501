package org.entrosol.internal.structure;

import java.util.HashMap;
import java.util.Map;
import org.entrosol.internal.core.StructureException;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Spells out the groups that older drawing programs save as one labelled atom. */
final class Abbreviations {
    /** A group's SMILES, from the atom that attaches, and then its labels. None is also an element's symbol. */
    private static final String TABLE = """
            C Me CH3 H3C
            CC Et C2H5
            CCC nPr n-Pr
            C(C)C iPr i-Pr
            CCCC Bu nBu n-Bu
            CC(C)C iBu i-Bu
            C(C)CC sBu s-Bu
            C(C)(C)C tBu t-Bu
            c1ccccc1 Ph C6H5
            Cc1ccccc1 Bn Bzl
            C(c1ccccc1)(c1ccccc1)c1ccccc1 Trt
            C(F)(F)F CF3 F3C
            C(Cl)(Cl)Cl CCl3 Cl3C
            C#N CN
            C=O CHO OHC
            CO CH2OH HOH2C
            C(=O)O COOH CO2H HOOC HO2C
            C(=O)OC COOMe CO2Me MeOOC MeO2C COOCH3
            C(=O)OCC COOEt CO2Et EtOOC EtO2C
            C(=O)N CONH2 H2NOC
            C(=O)OC(C)(C)C Boc BOC
            C(=O)OCc1ccccc1 Cbz
            C(=O)OCC1c2ccccc2-c2ccccc12 Fmoc
            O OH
            OC OMe MeO OCH3 H3CO CH3O
            OCC OEt EtO
            OC(F)(F)F OCF3 F3CO
            OC(C)=O OAc AcO
            Oc1ccccc1 OPh PhO
            OCc1ccccc1 OBn BnO
            OS(=O)(=O)c1ccc(C)cc1 OTs TsO
            N NH2 H2N
            NC NHMe MeHN
            N(C)C NMe2 Me2N
            N(CC)CC NEt2 Et2N
            NC(C)=O NHAc AcHN AcNH
            NC(=O)OC(C)(C)C NHBoc BocHN BocNH
            [N+](=O)[O-] NO2 O2N
            S SH
            SC SMe MeS
            S(C)(=O)=O SO2Me MeO2S Ms
            S(=O)(=O)O SO3H HO3S
            S(N)(=O)=O SO2NH2 H2NO2S
            S(=O)(=O)c1ccc(C)cc1 Tos
            [SiH](C)(C)C TMS SiMe3 Me3Si
            [SiH](C)(C)C(C)(C)C TBS TBDMS""";

    private static final Map<String, String> GROUPS = new HashMap<>();

    static {
        for (String line : TABLE.split("\n", -1)) {
            String[] words = line.split(" ", -1);
            for (int index = 1; index < words.length; index++) {
                GROUPS.put(words[index], words[0]);
            }
        }
    }

    private Abbreviations() {}

    static boolean isKnown(String label) {
        return GROUPS.containsKey(label);
    }

    /** Makes the atom the first of its group, and adds the others at the same place. */
    static void expand(IAtomContainer container, IAtom root, String label) throws StructureException {
        if (Atoms.bondOrderSum(root) != 1) {
            throw new StructureException("the abbreviation " + Refusals.quote(label) + " on atom "
                    + (root.getIndex() + 1) + " needs exactly one single bond");
        }
        IAtomContainer group = parse(label);
        IAtom[] atoms = new IAtom[group.getAtomCount()];
        for (IAtom model : group.atoms()) {
            boolean first = model.getIndex() == 0;
            IAtom atom = first ? root : container.newAtom(model.getAtomicNumber());
            atom.setAtomicNumber(model.getAtomicNumber());
            atom.setFormalCharge(model.getFormalCharge());
            atom.setImplicitHydrogenCount(Math.max(0, Atoms.hydrogens(model) - (first ? 1 : 0)));
            atom.setPoint2d(root.getPoint2d());
            atom.setPoint3d(root.getPoint3d());
            atoms[model.getIndex()] = atom;
        }
        for (IBond bond : group.bonds()) {
            container.newBond(
                    atoms[bond.getBegin().getIndex()], atoms[bond.getEnd().getIndex()], bond.getOrder());
        }
    }

    private static IAtomContainer parse(String label) {
        try {
            return SmilesReader.PARSER.parseSmiles(GROUPS.get(label));
        } catch (InvalidSmilesException e) {
            throw new IllegalStateException(label, e);
        }
    }
}

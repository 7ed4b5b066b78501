package org.entrosol;

/** The units in which entropies and energies are named and printed. Values themselves are always held in SI. */
public enum Units {
    /** J/(mol K) and kJ/mol. */
    SI,
    /** cal/(mol K) and kcal/mol, with the thermochemical calorie of 4.184 J. */
    CAL
}

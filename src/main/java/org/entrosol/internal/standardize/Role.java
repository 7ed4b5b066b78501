package org.entrosol.internal.standardize;

/** The part that a component usually plays in a salt or solvate. The later its role, the better its claim as parent. */
enum Role {
    /** An inorganic ion or molecule. */
    INORGANIC,
    SOLVENT,
    /** A common salt-forming acid, such as maleic or methanesulfonic acid. */
    ACID,
    /** A salt-forming base or cation, such as meglumine or choline. */
    BASE,
    /** An acid that forms salts with drugs but is also of interest itself, such as salicylic acid. */
    ACTIVE_ACID,
    /** A metal complex without organic ligands. */
    INORGANIC_COMPLEX,
    /** Any other organic component. */
    COMPOUND
}

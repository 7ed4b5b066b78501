/**
 * Entropies and aqueous solubility from chemical structure. Start at {@link org.entrosol.Entrosol}.
 *
 * <p>Packages named {@code internal} are no part of the API and may change in any release.
 */
@NullMarked
package org.entrosol;

import org.jspecify.annotations.NullMarked;

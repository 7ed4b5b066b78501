/** The structural counts of Cobble and Yalkowsky, as exact rules on a molecular graph. */
@NullMarked
package org.entrosol.internal.count;

import org.jspecify.annotations.NullMarked;

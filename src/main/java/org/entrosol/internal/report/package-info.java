/** HTML pages that work offline: the pieces that all share, and the report on a screened library. */
@NullMarked
package org.entrosol.internal.report;

import org.jspecify.annotations.NullMarked;

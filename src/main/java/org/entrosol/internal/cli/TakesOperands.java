package org.entrosol.internal.cli;

import java.util.List;

/**
 * A command that can run on its operands alone. Setting picocli up takes longer than all the rest of {@code estimate
 * CCO}, so a line with no option skips it. The fields of such a command must therefore start at their defaults.
 */
interface TakesOperands {
    void setOperands(List<String> operands);
}

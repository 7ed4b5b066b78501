/** Molecular descriptors for CDK, which its {@code DescriptorEngine} finds on the class path. */
@NullMarked
package org.entrosol.cdk;

import org.jspecify.annotations.NullMarked;

/** The fractional decomposition tree, for any problem that can branch and finish. Uses the LPs. */
@NullMarked
package org.fdt.internal.tree;

import org.jspecify.annotations.NullMarked;

/** The fractional decomposition tree, with a problem's rule for branching plugged in. */
@NullMarked
package org.fdt.internal.point.tree;

import org.jspecify.annotations.NullMarked;

/** Algorithms for 2EC. Uses the tree, the solvers and exact recovery. */
@NullMarked
package org.fdt.internal.twoec;

import org.jspecify.annotations.NullMarked;

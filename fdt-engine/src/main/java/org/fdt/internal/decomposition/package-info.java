/**
 * The decomposition tree and column generation, and what a problem must give them. Names no
 * problem.
 */
@NullMarked
package org.fdt.internal.decomposition;

import org.jspecify.annotations.NullMarked;

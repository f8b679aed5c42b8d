/** From floating-point optima to rational ones, and an LP in rationals for when that fails. */
@NullMarked
package org.fdt.internal.solvers.exact;

import org.jspecify.annotations.NullMarked;

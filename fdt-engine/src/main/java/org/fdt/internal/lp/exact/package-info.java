/** From floating-point optima to rational ones, and an LP in rationals for when that fails. */
@NullMarked
package org.fdt.internal.lp.exact;

import org.jspecify.annotations.NullMarked;

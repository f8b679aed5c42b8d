/**
 * From floating-point optima to rational ones, and an LP in rationals for when that fails. Uses the
 * model, certificates and the solvers.
 */
@NullMarked
package org.fdt.internal.exact;

import org.jspecify.annotations.NullMarked;

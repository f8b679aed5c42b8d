/** Floating-point solvers. This is the only package that imports OR-Tools. Uses the model. */
@NullMarked
package org.fdt.internal.lp;

import org.jspecify.annotations.NullMarked;

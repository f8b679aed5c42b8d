/** Floating-point solvers. This is the only package that imports OR-Tools. */
@NullMarked
package org.fdt.internal.solvers;

import org.jspecify.annotations.NullMarked;

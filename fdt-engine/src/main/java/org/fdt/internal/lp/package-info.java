/**
 * GLOP, SCIP and the simplex methods in floating point. This is the only package that imports
 * OR-Tools.
 */
@NullMarked
package org.fdt.internal.lp;

import org.jspecify.annotations.NullMarked;

/** Column generation at a point: the master LPs, with a problem's pricing plugged in. */
@NullMarked
package org.fdt.internal.point.columns;

import org.jspecify.annotations.NullMarked;

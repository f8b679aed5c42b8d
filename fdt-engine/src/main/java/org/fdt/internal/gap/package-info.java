/** The gap of a whole model: a search for bad points, and the settling of all of them. */
@NullMarked
package org.fdt.internal.gap;

import org.jspecify.annotations.NullMarked;

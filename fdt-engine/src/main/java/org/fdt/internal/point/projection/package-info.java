/** The rows of a relaxation's projection onto the variables that are integer or have costs. */
@NullMarked
package org.fdt.internal.point.projection;

import org.jspecify.annotations.NullMarked;

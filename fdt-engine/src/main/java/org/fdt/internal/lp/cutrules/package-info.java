/** The rows that rules for cuts stand for: those that a point breaks, or all of them. */
@NullMarked
package org.fdt.internal.lp.cutrules;

import org.jspecify.annotations.NullMarked;

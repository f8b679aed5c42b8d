/** The rules for costs, and the inequalities of the cone that they make. */
@NullMarked
package org.fdt.internal.question.costs;

import org.jspecify.annotations.NullMarked;

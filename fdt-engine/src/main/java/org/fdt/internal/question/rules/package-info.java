/** Reads a user's rules for costs and for cuts, and finds the inequalities of a cone of costs. */
@NullMarked
package org.fdt.internal.question.rules;

import org.jspecify.annotations.NullMarked;

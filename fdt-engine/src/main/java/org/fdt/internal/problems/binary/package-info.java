/** Binary programs: their relaxation, branching, pricing and heuristics. */
@NullMarked
package org.fdt.internal.problems.binary;

import org.jspecify.annotations.NullMarked;

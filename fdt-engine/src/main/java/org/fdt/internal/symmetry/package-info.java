/** Canonical forms and automorphisms of coloured graphs, and groups of permutations. */
@NullMarked
package org.fdt.internal.symmetry;

import org.jspecify.annotations.NullMarked;

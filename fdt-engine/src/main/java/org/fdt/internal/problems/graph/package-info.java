/**
 * What the problems on graphs share: the cut LP, Christofides' algorithm and the states of a
 * search.
 */
@NullMarked
package org.fdt.internal.problems.graph;

import org.jspecify.annotations.NullMarked;

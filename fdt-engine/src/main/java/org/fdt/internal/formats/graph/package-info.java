/** Readers of graphs, of graphs with costs or points on their edges, and of trees with links. */
@NullMarked
package org.fdt.internal.formats.graph;

import org.jspecify.annotations.NullMarked;

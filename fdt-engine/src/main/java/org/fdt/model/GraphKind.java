package org.fdt.model;

import java.util.Locale;

/** What the graphs of a class are. All that FDT makes are connected when directions are ignored. */
public enum GraphKind {
  GRAPH,
  /** Each edge joins a marked vertex to a plain one, so that the graph is a set system. */
  BIPARTITE,
  /** Two vertices may have arcs both ways. */
  DIGRAPH,
  /** Any two vertices have exactly one arc. */
  TOURNAMENT;

  public boolean isDirected() {
    return this == DIGRAPH || this == TOURNAMENT;
  }

  /** The name in configs. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

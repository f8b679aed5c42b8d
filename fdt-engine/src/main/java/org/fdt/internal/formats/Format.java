package org.fdt.internal.formats;

import java.util.Locale;

/** The file formats. */
public enum Format {
  MPS,
  LP,
  PACE,
  DIMACS,
  METIS,
  MATRIX_MARKET,
  GRAPH6,
  EDGE_LIST,
  DOMINATING_SET,
  HITTING_SET,
  SET_COVER,
  RAIL,
  TSPLIB,
  WEIGHTED_EDGE_LIST,
  SUBTOUR_POINTS,
  TAP,
  INE,
  EXT;

  /** The name that {@code --format} takes. */
  public String label() {
    return labelOf(this);
  }

  static String labelOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether a binary program in this format is a graph to be covered. */
  public boolean isGraph() {
    return switch (this) {
      case PACE, DIMACS, METIS, MATRIX_MARKET, GRAPH6, EDGE_LIST -> true;
      default -> false;
    };
  }

  /** Whether the file has an instance on each line. */
  boolean isList() {
    return this == GRAPH6 || this == SUBTOUR_POINTS;
  }
}

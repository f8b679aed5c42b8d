package org.fdt.jobs.digest;

import java.io.Serializable;

/** How two methods compare on the instances where both have a measure. Less is better. */
public record Duel(String first, String second, String measure, long wins, long ties, long losses)
    implements Serializable {
  static Duel of(String first, String second, String measure, int order) {
    return new Duel(
        first, second, measure, order < 0 ? 1 : 0, order == 0 ? 1 : 0, order > 0 ? 1 : 0);
  }

  String key() {
    return first + " " + second + " " + measure;
  }

  Duel plus(Duel other) {
    return new Duel(
        first, second, measure, wins + other.wins, ties + other.ties, losses + other.losses);
  }
}

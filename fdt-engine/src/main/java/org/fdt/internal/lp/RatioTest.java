package org.fdt.internal.lp;

/**
 * Finds the least ratio. Of those that are all but equal, it takes the one with the largest pivot.
 */
final class RatioTest {
  int best = -1;
  double least = Double.POSITIVE_INFINITY;
  private double pivot;

  void offer(int index, double room, double rate) {
    double ratio = room / rate;
    if (ratio < least - Tolerance.NOISE || (ratio < least + Tolerance.NOISE && rate > pivot)) {
      best = index;
      least = ratio;
      pivot = rate;
    }
  }
}

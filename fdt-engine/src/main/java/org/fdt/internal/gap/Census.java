package org.fdt.internal.gap;

import java.math.BigInteger;
import org.fdt.internal.polyhedra.Orbit;

/**
 * How many extreme points have been examined.
 *
 * @param symmetries the order of the group whose orbits are counted
 */
public record Census(
    BigInteger symmetries, long orbits, BigInteger points, BigInteger fractionalPoints) {
  static final Census NONE = of(0, 0);

  /** So many points that stand for themselves. */
  static Census of(long points, long fractional) {
    return new Census(
        BigInteger.ONE, points, BigInteger.valueOf(points), BigInteger.valueOf(fractional));
  }

  /** Both counts together, under the larger group. */
  Census plus(Census more) {
    return new Census(
        symmetries.max(more.symmetries),
        orbits + more.orbits,
        points.add(more.points),
        fractionalPoints.add(more.fractionalPoints));
  }

  /** That of one orbit, under so many symmetries. */
  static Census of(Orbit orbit, BigInteger symmetries, boolean isFractional) {
    return new Census(symmetries, 1, orbit.size(), isFractional ? orbit.size() : BigInteger.ZERO);
  }
}

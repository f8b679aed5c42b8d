package org.fdt.internal.gap;

import java.math.BigInteger;
import java.util.Locale;

/**
 * How many extreme points have been examined.
 *
 * @param symmetries the order of the group whose orbits are counted
 */
public record Census(
    BigInteger symmetries, long orbits, BigInteger points, BigInteger fractionalPoints) {
  static Census none(BigInteger symmetries) {
    return new Census(symmetries, 0, BigInteger.ZERO, BigInteger.ZERO);
  }

  Census plus(BigInteger orbitSize, boolean isFractional) {
    return new Census(
        symmetries,
        orbits + 1,
        points.add(orbitSize),
        isFractional ? fractionalPoints.add(orbitSize) : fractionalPoints);
  }

  /** How far a list of so many points is. */
  String progress(int listed) {
    return String.format(Locale.ROOT, "%,d of the %,d extreme points are settled", points, listed);
  }
}

package org.fdt.internal.polyhedra;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Some directions in the space of constants and coefficients, which a symmetry must map onto each
 * other.
 */
public final class VectorSet {
  private final Set<Ray> vectors;

  VectorSet(Collection<Ray> vectors) {
    this.vectors = new LinkedHashSet<>(vectors);
  }

  /** The rows' coefficients, exactly as they are. Their bounds are not read. */
  public static VectorSet of(int dimension, List<Row> rows) {
    // The constant keeps the coefficients from being scaled.
    return new VectorSet(
        rows.stream()
            .map(row -> LinearForm.of(row, Rational.ONE, 1).dense(dimension + 1))
            .toList());
  }

  Set<Ray> vectors() {
    return vectors;
  }

  /** How many coordinates its vectors have. */
  int dimension() {
    return vectors.stream().findAny().map(one -> one.length() - 1).orElse(0);
  }

  boolean isKeptBy(int[] permutation) {
    return vectors.stream().allMatch(vector -> vectors.contains(vector.image(permutation)));
  }
}

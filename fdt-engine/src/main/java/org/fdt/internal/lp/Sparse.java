package org.fdt.internal.lp;

import java.util.Arrays;
import org.fdt.model.Row;

/** A sparse vector that grows by appending. An index may occur only once. */
public final class Sparse {
  private int[] indices;
  private double[] values;
  private int size;

  public Sparse() {
    this(6);
  }

  public Sparse(int capacity) {
    indices = new int[Math.max(1, capacity)];
    values = new double[indices.length];
  }

  public static Sparse of(Row row) {
    Sparse terms = new Sparse(row.size());
    for (int k = 0; k < row.size(); k++) {
      terms.add(row.variable(k), row.coefficient(k).doubleValue());
    }
    return terms;
  }

  public static Sparse of(double[] dense) {
    Sparse entries = new Sparse(dense.length);
    for (int i = 0; i < dense.length; i++) {
      entries.add(i, dense[i]);
    }
    return entries;
  }

  public Sparse add(int index, double value) {
    if (value != 0) {
      if (size == indices.length) {
        indices = Arrays.copyOf(indices, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      indices[size] = index;
      values[size++] = value;
    }
    return this;
  }

  public int size() {
    return size;
  }

  public int index(int k) {
    return indices[k];
  }

  public double value(int k) {
    return values[k];
  }

  /** Scales it by the power of two that brings its largest entry near 1, and returns that. */
  double equilibrate() {
    double largest = Arrays.stream(values, 0, size).map(Math::abs).max().orElse(1);
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    Arrays.setAll(values, k -> scale * values[k]);
    return scale;
  }

  public double dot(double[] dense) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += values[k] * dense[indices[k]];
    }
    return sum;
  }

  /** Adds a multiple of it to a dense vector. */
  public void addTo(double[] dense, double multiple) {
    for (int k = 0; k < size; k++) {
      dense[indices[k]] += multiple * values[k];
    }
  }
}

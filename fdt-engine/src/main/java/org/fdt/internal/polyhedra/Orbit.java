package org.fdt.internal.polyhedra;

import java.math.BigInteger;
import java.util.List;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** A vertex of a polyhedron with all its images under the symmetries. */
public final class Orbit {
  private final Ray vertex;
  private final BigInteger size;
  private final long digest;

  Orbit(Ray vertex, BigInteger size) {
    this.vertex = vertex;
    this.size = size;
    digest = vertex.digest();
  }

  /** The vertex that stands for all. It does not depend on how the orbit was found. */
  public List<Rational> point() {
    return vertex.point();
  }

  /** How many vertices it has. */
  public BigInteger size() {
    return size;
  }

  /** About how much of the heap it takes. */
  public long bytes() {
    return 80 + vertex.bytes();
  }

  /** That of its vertex. */
  long digest() {
    return digest;
  }

  Ray vertex() {
    return vertex;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Orbit orbit && vertex.equals(orbit.vertex);
  }

  @Override
  public int hashCode() {
    return (int) digest;
  }
}

package org.fdt.internal.gap;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Polyhedron;
import org.fdt.internal.question.CostedRanges;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;

/** The points at one of which a model's gap is attained, as its {@link GapDefinition} has them. */
public final class ExtremePoints {
  private final Polyhedron polyhedron;
  private final int[] splitters;

  public ExtremePoints(GapDefinition definition) {
    polyhedron = new Polyhedron(definition.variables(), definition.polyhedron());
    splitters = splitters(definition.model());
  }

  /** The variables that may split the points into parts: the integers that cannot be negative. */
  public static int[] splitters(MixedModel model) {
    return IntStream.range(0, model.variables().size())
        .filter(
            i ->
                model.variables().get(i).isInteger()
                    && !CostedRanges.mayBeNegative(model.variables().get(i)))
        .toArray();
  }

  /** All of them, in lexicographic order. */
  public List<List<Rational>> all(EnumerationLimits limits) {
    return polyhedron.vertices(limits);
  }

  /**
   * One part of them, in the same order. Bit i of its number says whether its points are positive
   * in the i-th of the {@link #splitters}.
   *
   * @param parts a power of two, with no more bits than there are such variables
   */
  public List<List<Rational>> part(int part, int parts, EnumerationLimits limits) {
    BitSet zero = new BitSet();
    BitSet positive = new BitSet();
    for (int i = 0; 1 << i < parts; i++) {
      ((part >> i & 1) == 0 ? zero : positive).set(splitters[i]);
    }
    return polyhedron.vertices(zero, positive, limits);
  }
}

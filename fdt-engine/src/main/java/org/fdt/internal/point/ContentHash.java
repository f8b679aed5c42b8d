package org.fdt.internal.point;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that seed a method's random stream with an instance's content. Stored rows depend on
 * them, so they are spelled out here and never change, whatever fields the model's classes gain.
 * They use only those hash codes that the JDK's specification fixes.
 */
final class ContentHash {
  private ContentHash() {}

  static String of(Instance instance) {
    return of(instance.problem()) + " " + fold(instance.costs().stream().mapToInt(ContentHash::of));
  }

  private static int of(Problem problem) {
    int n = problem.variables();
    BitSet marked = new BitSet();
    IntStream.range(0, n)
        .filter(i -> problem.isContinuous(i) || problem.isRequired(i))
        .forEach(marked::set);
    return fold(
        problem instanceof GraphProblem graph
            ? IntStream.of(
                graph.vertices(), fold(n, graph::from), fold(n, graph::to), marked.hashCode())
            : IntStream.of(
                fold(n, i -> problem.name(i).hashCode()),
                marked.hashCode(),
                fold(problem.listedRows().orElseThrow().stream().mapToInt(ContentHash::of))));
  }

  private static int of(Row row) {
    return fold(
        IntStream.of(
            fold(row.size(), row::variable),
            fold(row.size(), k -> of(row.coefficient(k))),
            of(row.lower()),
            of(row.upper())));
  }

  private static int of(@Nullable Rational value) {
    if (value == null) {
      return 0;
    }
    BigInteger p = value.numerator();
    BigInteger q = value.denominator();
    return p.abs().max(q).bitLength() < Long.SIZE
        ? 31 * Long.hashCode(p.longValue()) + Long.hashCode(q.longValue())
        : 31 * of(p) + of(q);
  }

  private static int of(BigInteger value) {
    int hash = 0;
    for (int word = value.abs().bitLength() / Integer.SIZE; word >= 0; word--) {
      hash = 31 * hash + value.abs().shiftRight(Integer.SIZE * word).intValue();
    }
    return hash * value.signum();
  }

  private static int fold(int count, IntUnaryOperator item) {
    return fold(IntStream.range(0, count).map(item));
  }

  private static int fold(IntStream items) {
    return items.reduce(1, (hash, item) -> 31 * hash + item);
  }
}

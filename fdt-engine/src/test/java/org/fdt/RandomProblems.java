package org.fdt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TwoEcGraph;

/** Small seeded problems. */
public final class RandomProblems {
  private RandomProblems() {}

  /**
   * Covering, packing, equality and ranged rows over up to 8 binary variables, and sometimes one
   * continuous variable, which comes last. Costs are positive unless {@code anySign}.
   */
  public static Instance program(Random random, boolean anySign) {
    Model model = new Model("random");
    int n = 3 + random.nextInt(6);
    IntStream.range(0, n)
        .forEach(i -> model.binary("x" + i, 1 + random.nextInt(9) - (anySign ? 4 : 0)));
    int continuous =
        random.nextInt(3) == 0
            ? model.continuous(
                "y", random.nextBoolean() ? Rational.of(-1) : null, Rational.of(3, 2))
            : -1;
    boolean covering = random.nextInt(3) == 0;
    for (int r = 2 + random.nextInt(covering ? 9 : 4); r > 0; r--) {
      int kind = covering ? 0 : random.nextInt(8);
      List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      Collections.shuffle(order, random);
      Row.Builder row = Row.named("r" + r);
      order
          .subList(0, 2 + random.nextInt(2))
          .forEach(i -> row.plus(kind == 7 ? random.nextInt(7) - 3 : 1 + random.nextInt(5) / 3, i));
      if (continuous >= 0 && random.nextBoolean()) {
        row.plus(random.nextBoolean() ? 1 : -1, continuous);
      }
      model.add(
          switch (kind) {
            case 4 -> row.atMost(1 + random.nextInt(2));
            case 5 -> row.exactly(1 + random.nextInt(2));
            case 6 -> row.between(Rational.of(1, 2), Rational.TWO);
            default -> row.atLeast(1);
          });
    }
    if (anySign && random.nextBoolean()) {
      model.maximize();
    }
    return RandomModels.program(model);
  }

  /** A connected multigraph on up to 6 vertices with up to 9 edges, a few of them required. */
  public static TwoEcGraph graph(Random random) {
    int n = 3 + random.nextInt(4);
    int[] from = new int[n + random.nextInt(4)];
    int[] to = new int[from.length];
    BitSet required = new BitSet();
    for (int e = 0; e < from.length; e++) {
      from[e] = e < n - 1 ? e + 1 : random.nextInt(n);
      to[e] = e < n - 1 ? random.nextInt(e + 1) : (from[e] + 1 + random.nextInt(n - 1)) % n;
      required.set(e, random.nextInt(6) == 0);
    }
    return new TwoEcGraph(n, from, to, required);
  }

  /**
   * A point of the graph's relaxation in quarters, found by lowering edges from 2 while that is
   * feasible.
   */
  public static List<Rational> point(TwoEcGraph graph, Random random) {
    List<Rational> point = new ArrayList<>(Collections.nCopies(graph.variables(), Rational.TWO));
    for (int step = 0; step < 200; step++) {
      int e = random.nextInt(point.size());
      Rational before = point.set(e, point.get(e).subtract(Rational.of(1, 4)));
      if (!BruteForce.admits(graph, point)) {
        point.set(e, before);
      }
    }
    return point;
  }

  public static List<Rational> costs(int count, Random random) {
    return Stream.generate(() -> Rational.of(random.nextInt(10))).limit(count).toList();
  }

  /** The smallest graph with a gap: two triangles joined by three edges, some of them required. */
  public static TwoEcGraph prism(Random random) {
    return new TwoEcGraph(
        6,
        new int[] {0, 1, 2, 3, 4, 5, 0, 1, 2},
        new int[] {1, 2, 0, 4, 5, 3, 3, 4, 5},
        BitSet.valueOf(new long[] {random.nextInt(8) << 6}));
  }

  /** The prism's fractional vertex, with some edges raised a little. */
  public static List<Rational> nearPrismPoint(Random random) {
    return IntStream.range(0, 9)
        .mapToObj(e -> Rational.of((e < 6 ? 10 : 20) + random.nextInt(3), 20))
        .toList();
  }
}

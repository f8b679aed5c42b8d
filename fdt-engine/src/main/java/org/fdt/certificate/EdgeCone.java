package org.fdt.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The checker's own double description method, as plain as it can be. It holds a cone as its lines
 * and its extreme rays, and cuts it by one row after another. Each direction is the shortest whole
 * vector that points its way.
 */
final class EdgeCone {
  /** With fewer rays, one thread is faster. */
  private static final int WORTH_THREADS = 2000;

  private final Clock clock;
  private final int words;
  private List<Row> lines;
  private List<Ray> rays = new ArrayList<>();

  /** That of the rows so far. */
  private int rank;

  /** A direction, with a bit for each of the rows so far that is 0 on it. */
  private record Ray(Row direction, long[] zeros) {}

  private EdgeCone(IntStream variables, int rows, Clock clock) {
    this.clock = clock;
    words = rows / Long.SIZE + 1;
    lines =
        variables.distinct().mapToObj(i -> Row.named("").plus(1, i).between(null, null)).toList();
  }

  /**
   * Directions whose non-negative sums give every direction on which no row falls, and no equation
   * changes.
   *
   * @param variables they count even if no row has them
   */
  static List<Row> directions(List<Row> rows, List<Integer> variables, Clock clock) {
    EdgeCone cone =
        new EdgeCone(
            IntStream.concat(
                variables.stream().mapToInt(i -> i),
                rows.stream()
                    .flatMapToInt(row -> IntStream.range(0, row.size()).map(row::variable))),
            rows.size(),
            clock);
    for (int k = 0; k < rows.size(); k++) {
      cone.cut(rows.get(k), k);
    }
    return Stream.concat(
            cone.rays.stream().map(Ray::direction),
            cone.lines.stream().flatMap(line -> Stream.of(line, negated(line))))
        .toList();
  }

  /** The direction from one point to another. */
  static Row direction(Row from, Row to, Clock clock) {
    return combine(Rational.ONE, to, Rational.ONE, from, clock);
  }

  private static Row negated(Row line) {
    return Row.named("").plus(Rational.of(-1), line).between(null, null);
  }

  private void cut(Row row, int k) {
    Row line = lines.stream().filter(one -> dot(row, one).signum() != 0).findFirst().orElse(null);
    if (line == null) {
      cutRays(row, k);
      return;
    }
    // All else slides along the line until the row is 0.
    Row half = dot(row, line).signum() > 0 ? line : negated(line);
    Rational rise = dot(row, half);
    UnaryOperator<Row> slide =
        one -> {
          Rational side = dot(row, one);
          return side.signum() == 0 ? one : combine(rise, one, side, half, clock);
        };
    lines = lines.stream().filter(one -> !one.equals(line)).map(slide).toList();
    rays.replaceAll(ray -> new Ray(slide.apply(ray.direction), mark(ray.zeros, k)));
    if (!row.isEquation()) {
      long[] earlier = new long[words];
      IntStream.range(0, k).forEach(j -> mark(earlier, j));
      rays.add(new Ray(half, earlier));
    }
    rank++;
  }

  private static long[] mark(long[] zeros, int row) {
    zeros[row / Long.SIZE] |= 1L << row;
    return zeros;
  }

  private void cutRays(Row row, int k) {
    Rational[] sides = rays.stream().map(ray -> dot(row, ray.direction)).toArray(Rational[]::new);
    long[][] zeros =
        IntStream.range(0, words)
            .mapToObj(w -> rays.stream().mapToLong(ray -> ray.zeros[w]).toArray())
            .toArray(long[][]::new);
    int[] below = IntStream.range(0, sides.length).filter(p -> sides[p].signum() < 0).toArray();
    IntStream starts =
        sides.length < WORTH_THREADS ? IntStream.of(below) : IntStream.of(below).parallel();
    List<Ray> next =
        starts
            .mapToObj(p -> crossings(p, zeros, sides))
            .flatMap(List::stream)
            .collect(Collectors.toCollection(ArrayList::new));
    next.forEach(ray -> mark(ray.zeros, k));
    for (int p = 0; p < sides.length; p++) {
      if (sides[p].signum() == 0) {
        mark(rays.get(p).zeros, k);
      }
      if (sides[p].signum() >= 0) {
        next.add(rays.get(p));
      }
    }
    rays = next;
  }

  /**
   * Where the row is 0 between a ray below it and its neighbours above it. Two rays are neighbours
   * unless a third is 0 on all the rows that both are 0 on. That takes at least rank - 2 such rows.
   */
  private List<Ray> crossings(int p, long[][] zeros, Rational[] sides) {
    clock.tick();
    long[] own = rays.get(p).zeros;
    List<Integer> near = new ArrayList<>();
    List<long[]> shared = new ArrayList<>();
    for (int q = 0; q < sides.length; q++) {
      int count = 0;
      for (int w = 0; w < words; w++) {
        count += Long.bitCount(own[w] & zeros[w][q]);
      }
      if (count >= rank - 2 && q != p) {
        long[] both = rays.get(q).zeros.clone();
        Arrays.setAll(both, w -> both[w] & own[w]);
        near.add(q);
        shared.add(both);
      }
    }
    List<Ray> found = new ArrayList<>();
    for (int n = 0; n < near.size(); n++) {
      int q = near.get(n);
      if (sides[q].signum() > 0 && !isInAnother(shared, n)) {
        found.add(
            new Ray(
                combine(sides[q], rays.get(p).direction, sides[p], rays.get(q).direction, clock),
                shared.get(n)));
      }
    }
    return found;
  }

  private boolean isInAnother(List<long[]> sets, int n) {
    long[] set = sets.get(n);
    for (int other = 0; other < sets.size(); other++) {
      int w = 0;
      while (w < words && (set[w] & ~sets.get(other)[w]) == 0) {
        w++;
      }
      if (w == words && other != n) {
        return true;
      }
    }
    return false;
  }

  private Rational dot(Row a, Row b) {
    clock.tick();
    Rational.Sum sum = new Rational.Sum();
    for (int j = 0, k = 0; j < a.size() && k < b.size(); ) {
      int order = Integer.compare(a.variable(j), b.variable(k));
      if (order == 0) {
        sum.add(a.coefficient(j), b.coefficient(k));
      }
      j += order <= 0 ? 1 : 0;
      k += order >= 0 ? 1 : 0;
    }
    return sum.value();
  }

  /** The direction of p·u - q·v. */
  private static Row combine(Rational p, Row u, Rational q, Row v, Clock clock) {
    Row sum = Row.named("").plus(p, u).plus(q.negate(), v).between(null, null);
    BigInteger up = BigInteger.ONE;
    BigInteger down = BigInteger.ZERO;
    for (int k = 0; k < sum.size(); k++) {
      clock.tick();
      BigInteger denominator = sum.coefficient(k).denominator();
      up = up.divide(up.gcd(denominator)).multiply(denominator);
      down = down.gcd(sum.coefficient(k).numerator());
    }
    Rational scale = Rational.of(up, down.max(BigInteger.ONE));
    Row.Builder whole = Row.named("");
    IntStream.range(0, sum.size())
        .forEach(k -> whole.plus(scale.multiply(sum.coefficient(k)), sum.variable(k)));
    return whole.between(null, null);
  }
}

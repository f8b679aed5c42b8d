package org.fdt.internal.point.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.lp.RowSource;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The rows of a projection that a point breaks: known ones if there are any, and else the blocks'
 * own.
 */
final class ProjectionRows implements RowSource {
  /** A point in floating point is rounded to multiples of one over this, which hides its noise. */
  private static final long GRID = 1L << 32;

  private final List<AuxiliaryBlock> blocks;
  private final List<Row> found = new ArrayList<>();
  private final List<Sparse> slacks = new ArrayList<>();
  private final Map<Row, Integer> numbers = new HashMap<>();

  ProjectionRows(List<AuxiliaryBlock> blocks) {
    this.blocks = blocks;
  }

  @Override
  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  @Override
  public List<Integer> broken(double[] point, Budget budget) {
    double[] extended = Arrays.copyOf(point, point.length + 1);
    extended[point.length] = 1;
    List<Integer> known =
        IntStream.range(0, found.size())
            .filter(r -> slacks.get(r).dot(extended) < -Tolerance.VIOLATED)
            .boxed()
            .sorted(Comparator.comparingDouble(r -> slacks.get(r).dot(extended)))
            .limit(blocks.size())
            .toList();
    if (!known.isEmpty()) {
      return known;
    }
    List<Rational> near =
        Arrays.stream(point)
            .mapToObj(value -> Rational.of(Math.round(value * GRID), GRID))
            .toList();
    return numbered(
        blocks.stream().flatMap(block -> block.seemsBroken(near, budget).stream()), point.length);
  }

  @Override
  public List<Integer> broken(List<Rational> point, Budget budget) {
    return numbered(
        blocks.stream().flatMap(block -> block.broken(point, false, budget).stream()),
        point.size());
  }

  private List<Integer> numbered(Stream<Row> rows, int variables) {
    List<Row> all = rows.toList();
    for (Row row : all) {
      if (numbers.putIfAbsent(row, found.size()) == null) {
        found.add(row);
        slacks.add(Sparse.of(row).add(variables, -requireNonNull(row.lower()).doubleValue()));
      }
    }
    return all.stream().map(row -> requireNonNull(numbers.get(row))).toList();
  }

  @Override
  public Row row(int number) {
    return found.get(number);
  }
}

package org.fdt.internal.polyhedra;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Projects a polyhedron along some of its coordinates. The rows of the projection are the
 * combinations of its rows that cancel those coordinates, and the extreme ones are enough. For a
 * flow they are the cuts.
 */
public final class Elimination {
  private Elimination() {}

  /**
   * The rows of the projection onto the first so many coordinates.
   *
   * @param rows each an equation, or with a lower bound alone
   * @throws EnumerationLimits.OutOfRoom if the combinations are too many
   */
  public static List<Row> project(List<Row> rows, int kept, EnumerationLimits limits) {
    Map<Integer, Row.Builder> columns = new TreeMap<>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      for (int k = 0; k < row.size(); k++) {
        if (row.variable(k) >= kept) {
          columns
              .computeIfAbsent(row.variable(k), absent -> Row.named(""))
              .plus(row.coefficient(k), r);
        }
      }
    }
    DoubleDescription cone = new DoubleDescription(rows.size() + 1, limits);
    cone.equate(LinearForm.HEIGHT);
    columns
        .values()
        .forEach(column -> cone.equate(LinearForm.of(column.exactly(0), Rational.ZERO, 1)));
    cone.cutLines(
            IntStream.range(0, rows.size())
                .filter(r -> rows.get(r).upper() == null)
                .mapToObj(LinearForm::axis)
                .toList())
        .forEach(cone::cut);
    return Stream.concat(
            cone.lines().stream()
                .map(line -> combination(rows, line.direction()))
                .map(row -> row.between(row.lower(), row.lower())),
            cone.rays().stream().map(ray -> combination(rows, ray.direction())))
        .toList();
  }

  /** A sum of multiples of rows and of their lower bounds, in the least whole numbers. */
  public static Row combination(List<Row> rows, List<Rational> multipliers) {
    Row.Builder terms = Row.named("");
    Rational.Sum bound = new Rational.Sum();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      if (multipliers.get(r).signum() != 0) {
        terms.plus(multipliers.get(r), row);
      }
      bound.add(multipliers.get(r), requireNonNull(row.lower()));
    }
    Row sum = terms.between(null, null);
    List<Rational> whole =
        Fractions.toLeastIntegers(
            Stream.concat(
                    IntStream.range(0, sum.size()).mapToObj(sum::coefficient),
                    Stream.of(bound.value()))
                .toList());
    Row.Builder scaled = Row.named("projection");
    IntStream.range(0, sum.size()).forEach(k -> scaled.plus(whole.get(k), sum.variable(k)));
    return scaled.between(whole.get(sum.size()), null);
  }
}

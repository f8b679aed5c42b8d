package org.fdt.internal.cuts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.point.branchandbound.WorstCase;
import org.fdt.internal.question.Complement;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.symmetry.PermutationGroup;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * An inequality that a point breaks. It asks for at least its bound if the model is minimised, and
 * for at most its bound otherwise.
 *
 * @param coefficients costs in the cone. With the bound, they are the least whole numbers.
 */
public record Cut(
    GapDefinition definition, List<Rational> point, List<Rational> coefficients, Rational bound) {

  /** The inequality with these numbers in any scale. */
  static Cut of(
      GapDefinition definition, List<Rational> point, List<Rational> costs, Rational bound) {
    List<Rational> whole =
        Fractions.toLeastIntegers(Stream.concat(costs.stream(), Stream.of(bound)).toList());
    return new Cut(definition, point, whole.subList(0, costs.size()), whole.get(costs.size()));
  }

  /** The inequality that a point's worst costs are. */
  public static Cut of(GapDefinition definition, WorstPoint worst) {
    return of(definition, worst.point(), worst.costs(), worst.bound());
  }

  public Row row(String name) {
    Row.Builder terms = Row.dense(name, coefficients);
    return maximizes() ? terms.between(null, bound) : terms.between(bound, null);
  }

  /**
   * Its row in the user's variables. A row that would then have only minus signs is turned round.
   */
  public Row asWritten(String name, Complement complement) {
    Row row = row(name);
    Row written = complement.apply(row);
    if (IntStream.range(0, row.size()).anyMatch(k -> written.coefficient(k).signum() > 0)) {
      return written;
    }
    return Row.dense(name, coefficients).between(null, requireNonNull(written.lower()).negate());
  }

  private boolean maximizes() {
    return definition.model().maximizes();
  }

  public int terms() {
    return (int) coefficients.stream().filter(one -> one.signum() != 0).count();
  }

  /** What a certificate claims, in order to say that every solution obeys it. */
  WorstCase claim() {
    Rational atPoint = Rational.dot(coefficients, point);
    if (atPoint.signum() == 0) {
      // The claim of an infinite gap is that every solution costs at least 1.
      return new WorstCase(
          definition, point, coefficients.stream().map(one -> one.divide(bound)).toList(), null);
    }
    return new WorstCase(
        definition,
        point,
        coefficients,
        bound.signum() == 0 ? null : maximizes() ? atPoint.divide(bound) : bound.divide(atPoint));
  }

  /** The inequality and the point, with each variable i moved to {@code permutation[i]}. */
  Cut image(int[] permutation) {
    int[] source = PermutationGroup.inverse(permutation);
    return new Cut(
        definition,
        IntStream.of(source).mapToObj(point::get).toList(),
        IntStream.of(source).mapToObj(coefficients::get).toList(),
        bound);
  }
}

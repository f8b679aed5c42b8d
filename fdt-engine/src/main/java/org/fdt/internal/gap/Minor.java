package org.fdt.internal.gap;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Term;
import org.fdt.internal.problems.binary.StandardForm;
import org.fdt.internal.question.Question;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.Support;

/**
 * What is left of a covering program when all but a few variables are fixed at 0 or 1. A gap at one
 * of its points is the same gap in the whole program, where the variables at 1 cost nothing.
 */
final class Minor {
  private final BinaryProgram whole;
  private final int[] open;
  private final BitSet zeros;
  private final BinaryProgram program;

  /**
   * Fixes the variables that are not open: some at 0, and the others at 1.
   *
   * @param open in rising order
   * @param demands the rows that hold an open variable. All others must be met by those at 1.
   */
  Minor(BinaryProgram whole, int[] open, BitSet zeros, Collection<Row> demands) {
    this.whole = whole;
    this.open = open;
    this.zeros = zeros;
    program =
        new BinaryProgram(
            IntStream.of(open).mapToObj(whole::name).toList(),
            new BitSet(),
            demands.stream()
                .map(this::remainder)
                .filter(row -> !row.admits(Rational.ZERO))
                .distinct()
                .toList());
  }

  private Row remainder(Row row) {
    Row.Builder terms = Row.named(row.name());
    Rational least = StandardForm.least(row);
    for (int k = 0; k < row.size(); k++) {
      int place = Arrays.binarySearch(open, row.variable(k));
      if (place >= 0) {
        terms.plus(row.coefficient(k), place);
      } else if (!zeros.get(row.variable(k))) {
        least = least.subtract(row.coefficient(k));
      }
    }
    return terms.between(least, null);
  }

  BinaryProgram whole() {
    return whole;
  }

  GapOracle oracle() {
    return new GapOracle(Question.overAllCosts(program));
  }

  /** A point or solution of the whole program. */
  List<Rational> lift(List<Rational> values) {
    return lift(values, Rational.ONE);
  }

  private List<Rational> lift(List<Rational> values, Rational atOnes) {
    Rational[] full = new Rational[whole.variables()];
    Arrays.setAll(full, i -> zeros.get(i) ? Rational.ZERO : atOnes);
    for (int place = 0; place < open.length; place++) {
      full[open[place]] = values.get(place);
    }
    return List.of(full);
  }

  /** What a tight certificate at one of the minor's points claims of the whole program. */
  Certificate lift(List<Rational> point, Certificate tight) {
    Support own = new Support(program, point);
    Support full = new Support(whole, lift(point));
    return new Certificate(
        full.problem(),
        full.point(),
        tight.factor(),
        tight.terms().stream()
            .map(term -> new Term(term.weight(), full.restrict(lift(own.lift(term.solution())))))
            .toList(),
        full.restrict(lift(own.lift(requireNonNull(tight.worstCosts())), Rational.ZERO)));
  }
}

package org.fdt.jobs.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.model.GraphProblem;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** How numbers and claims are worded, in every output. */
public final class Phrases {
  /** Goes with every gap at a point that has required edges. */
  public static final String LIMIT_OF_PATHS = "in the limit as the 1-paths grow";

  private static final int LONGEST_FRACTION = 24;

  private static final int MOST_RULES = 4;
  public static final int MOST_ITEMS = 12;
  private static final int MOST_TERMS = 100;

  private Phrases() {}

  /** A factor with its decimal. One that is too long to read is rounded up. */
  public static String factor(Rational factor) {
    return !factor.isInteger() && factor.toString().length() > LONGEST_FRACTION
        ? decimal(factor, 6, RoundingMode.CEILING) + " (rounded up)"
        : gap(factor);
  }

  /** An exact gap, in full and with its decimal. */
  public static String gap(Rational gap) {
    return withDecimal(gap, RoundingMode.HALF_UP);
  }

  /** The same for a lower bound, whose decimal is one too. */
  public static String lowerBound(Rational bound) {
    return withDecimal(bound, RoundingMode.FLOOR);
  }

  private static String withDecimal(Rational value, RoundingMode rounding) {
    return value.isInteger()
        ? value.toString()
        : value + " (" + decimal(value, 4, rounding).stripTrailingZeros().toPlainString() + ")";
  }

  private static BigDecimal decimal(Rational value, int places, RoundingMode rounding) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), places, rounding);
  }

  /** A certificate's factor, with the words that its problem and required edges call for. */
  public static String factor(Certificate certificate) {
    return factor(certificate.factor())
        + forProblems(Set.of(certificate.problem().type().label()))
        + (certificate.problem() instanceof GraphProblem graph && graph.hasRequiredEdges()
            ? ", " + LIMIT_OF_PATHS
            : "");
  }

  /** Names the problems if some graph is not under the default one, which it would be taken for. */
  public static String forProblems(Set<String> labels) {
    return ProblemNames.onGraphs().stream().skip(1).anyMatch(labels::contains)
        ? " for " + String.join(" and ", labels)
        : "";
  }

  /** An inequality in full, unless it is too long to read. */
  public static Optional<String> inequality(Row row, List<String> names) {
    return row.size() > MOST_TERMS ? Optional.empty() : Optional.of(row.toString(names));
  }

  /** The ratio that a gap is. In a comparison, the second LP takes the place of the IP. */
  public static String ratio(boolean maximizes, boolean isComparison) {
    if (isComparison) {
      return maximizes ? "first LP/second LP" : "second LP/first LP";
    }
    return maximizes ? "LP/IP" : "IP/LP";
  }

  /** The same for a proof. */
  public static String ratio(Proof proof) {
    return ratio(proof.problem().maximizes(), proof.isComparison());
  }

  public static String lift(int rounds) {
    return count(rounds, "round") + " of Sherali-Adams";
  }

  /** A model's size. */
  public static String sizes(MixedModel model) {
    return count(model.variables(), "variable") + " and " + count(model.rows().size(), "row");
  }

  /** The costs that some rules of {@code --over} allow. */
  public static String costs(List<String> rules) {
    List<String> binding = CostRules.narrowing(rules);
    if (CostRules.asksForOwn(rules)) {
      return "the model's own costs";
    }
    return binding.isEmpty()
        ? "all non-negative costs"
        : "the non-negative costs that obey "
            + (binding.size() > MOST_RULES
                ? count(binding.size(), "rule")
                : binding.stream().map(Text::quote).collect(joining(" and ")));
  }

  /** Two remarks, of which either may be empty. */
  public static String both(String first, String second) {
    return first + (first.isEmpty() || second.isEmpty() ? "" : "; ") + second;
  }

  /** The first few items, and how many more there are. */
  public static <T> String some(List<T> items, Function<T, String> text) {
    return items.stream().limit(MOST_ITEMS).map(text).collect(joining(", "))
        + (items.size() > MOST_ITEMS ? " and " + (items.size() - MOST_ITEMS) + " more" : "");
  }

  public static String count(long count, String noun) {
    return count(BigInteger.valueOf(count), noun);
  }

  public static String count(BigInteger count, String noun) {
    return number(count) + " " + noun + (count.equals(BigInteger.ONE) ? "" : "s");
  }

  public static String number(BigInteger count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}

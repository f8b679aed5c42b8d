package org.fdt.internal.formats.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.lp.cutrules.CutRows;
import org.fdt.internal.lp.cutrules.FlowForm;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Writes a model as a CPLEX LP file, in the plain form that all solvers read. No number is rounded.
 */
public final class LpWriter {
  private static final int LINE_LENGTH = 100;

  /** If a rule has more cuts, flows make the smaller file. */
  private static final int MOST_CUTS = 1024;

  /** Solvers limit the length of a name, and one may still gain a prefix and a number. */
  private static final int LONGEST_NAME = 80;

  /** Solvers' keywords, and the names that start as infinity, NaN or an exponent does. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?i)(min|max)(imi[sz]e|imum)?|subject|such|s\\.t\\.?|st\\.?|bounds?|bin(ary|aries)?|gen(erals?)?"
              + "|int(egers?|s)?|end|semis?|sos[12]?|lazy|user|free|pwlobj|(inf|nan).*|e([e\\d].*)?");

  private static final Pattern COMMENT_LINE = Pattern.compile(".{1,200}");

  private final MixedModel model;
  private final List<String> names;

  /** The name of a variable that is fixed at 1, since not all solvers take a constant cost. */
  private final String one;

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private LpWriter(MixedModel model) {
    this.model = model;
    List<String> all =
        legal(Stream.concat(model.names().stream(), Stream.of("constant")).toList(), "x");
    names = all.subList(0, all.size() - 1);
    one = all.get(names.size());
  }

  /**
   * The model, with its rules for cuts as rows or as flows. Its objective is scaled if decimals
   * cannot spell it.
   */
  public static String text(MixedModel given, String comment) {
    MixedModel model =
        CutRows.writtenOut(given, MOST_CUTS, () -> {}).orElseGet(() -> FlowForm.of(given));
    List<Rational> objective =
        Stream.concat(model.costs().stream(), Stream.of(model.constant())).toList();
    List<Rational> written = inDecimals(objective);
    int count = objective.size() - 1;
    return new LpWriter(
            model.withObjective(model.maximizes(), written.subList(0, count), written.get(count)))
        .write(
            comment
                + (written.equals(objective) ? "" : " Its objective is scaled to whole numbers."));
  }

  private String write(String comment) {
    List<MixedModel.Variable> variables = model.columns();
    comment(comment);
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals(variables.get(i).name())) {
        comment(names.get(i) + " is " + variables.get(i).name());
      }
    }
    List<Row> rows =
        Stream.concat(
                model.rows().stream(),
                IntStream.range(0, names.size()).mapToObj(this::fractionalBounds))
            .flatMap(LpWriter::withOneRelation)
            .toList();
    // Not all solvers take a model with no row.
    rows = rows.isEmpty() ? List.of(Row.named("always").atLeast(0)) : rows;
    List<String> labels =
        legal(Stream.concat(rows.stream().map(Row::name), Stream.of("cost")).toList(), "r");
    line(model.maximizes() ? "Maximize" : "Minimize");
    line(" " + labels.get(rows.size()) + ":");
    // Every variable is named here, which fixes their order.
    IntStream.range(0, names.size()).forEach(i -> term(variables.get(i).cost(), i));
    boolean hasConstant = model.constant().signum() != 0;
    if (hasConstant) {
      word(signed(model.constant()) + " " + one);
    }
    line("Subject To");
    for (int r = 0; r < rows.size(); r++) {
      row(labels.get(r), rows.get(r));
    }
    section(
        "Bounds",
        Stream.concat(
            those(variable -> !isZeroOne(variable)).mapToObj(this::wholeBounds),
            hasConstant ? Stream.of(one + " = 1") : Stream.empty()));
    section(
        "General",
        those(variable -> variable.isInteger() && !isZeroOne(variable)).mapToObj(names::get));
    section("Binary", those(LpWriter::isZeroOne).mapToObj(names::get));
    line("End");
    return text.append('\n').toString();
  }

  private static boolean isZeroOne(MixedModel.Variable variable) {
    return variable.isInteger()
        && Rational.ZERO.equals(variable.lower())
        && Rational.ONE.equals(variable.upper());
  }

  /** A variable's bounds that are not whole. A solver may round them unless they are a row. */
  private Row fractionalBounds(int index) {
    Rational lower = model.variable(index).lower();
    Rational upper = model.variable(index).upper();
    return Row.named("bounds of " + names.get(index))
        .plus(1, index)
        .between(
            lower == null || lower.isInteger() ? null : lower,
            upper == null || upper.isInteger() ? null : upper);
  }

  /** A variable's bounds, widened to whole numbers. */
  private String wholeBounds(int index) {
    Rational lower = model.variable(index).lower();
    Rational upper = model.variable(index).upper();
    if (lower == null && upper == null) {
      return names.get(index) + " free";
    }
    return (lower == null ? "-inf" : lower.negate().ceiling().negate())
        + " <= "
        + names.get(index)
        + " <= "
        + (upper == null ? "+inf" : upper.ceiling());
  }

  private static Stream<Row> withOneRelation(Row row) {
    return row.isEquation()
        ? Stream.of(row)
        : Stream.of(row.between(row.lower(), null), row.between(null, row.upper()))
            .filter(side -> side.lower() != null || side.upper() != null);
  }

  private void row(String label, Row row) {
    List<Rational> numbers = new ArrayList<>();
    IntStream.range(0, row.size()).forEach(k -> numbers.add(row.coefficient(k)));
    Stream.of(row.lower(), row.upper()).filter(Objects::nonNull).limit(1).forEach(numbers::add);
    List<Rational> written = inDecimals(numbers);
    line(" " + label + ":");
    if (row.size() == 0) {
      word("0 " + names.get(0));
    }
    IntStream.range(0, row.size()).forEach(k -> term(written.get(k), row.variable(k)));
    word(
        (row.lower() == null ? "<= " : row.upper() == null ? ">= " : "= ")
            + decimal(written.get(row.size())));
  }

  private void term(Rational coefficient, int variable) {
    word(signed(coefficient) + " " + names.get(variable));
  }

  private IntStream those(Predicate<MixedModel.Variable> kind) {
    return IntStream.range(0, names.size()).filter(i -> kind.test(model.variable(i)));
  }

  private void section(String title, Stream<String> entries) {
    List<String> all = entries.toList();
    if (!all.isEmpty()) {
      line(title);
      all.forEach(entry -> line(" " + entry));
    }
  }

  /** Distinct names that every reader takes. One that is so already stays as it is. */
  private static List<String> legal(List<String> given, String prefix) {
    Set<String> reserved = new HashSet<>(given);
    Set<String> used = new HashSet<>();
    List<String> legal = new ArrayList<>();
    for (String name : given) {
      String plain = name.replaceAll("[^A-Za-z0-9_.(),#]", "_");
      plain = plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
      plain =
          plain.matches("[A-Za-z_].*") && !RESERVED.matcher(plain).matches()
              ? plain
              : prefix + plain;
      String unique = plain;
      for (int copy = legal.size() + 1;
          (!unique.equals(name) && reserved.contains(unique)) || !used.add(unique);
          copy++) {
        unique = plain + "_" + copy;
      }
      legal.add(unique);
    }
    return legal;
  }

  /** The numbers, or a multiple of them if they cannot be written as they are. */
  private static List<Rational> inDecimals(List<Rational> numbers) {
    return numbers.stream().allMatch(LpWriter::isPlainDecimal)
        ? numbers
        : Fractions.toIntegers(numbers);
  }

  /** Whether the number has a decimal that nobody would take for a rounded fraction. */
  private static boolean isPlainDecimal(Rational value) {
    return BigInteger.TEN.pow(value.denominator().bitLength()).mod(value.denominator()).signum()
            == 0
        && Decimals.fractionBehind(value).isEmpty();
  }

  private static String decimal(Rational value) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()))
        .toPlainString();
  }

  private static String signed(Rational value) {
    return value.signum() < 0 ? "- " + decimal(value.negate()) : "+ " + decimal(value);
  }

  private void comment(String words) {
    // A comment may quote a name of any length, and solvers limit the length of a line.
    Matcher piece = COMMENT_LINE.matcher(words.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
    piece.results().forEach(found -> line("\\ " + found.group()));
  }

  private void line(String start) {
    text.append(text.isEmpty() ? "" : "\n");
    lineStart = text.length();
    text.append(start);
  }

  private void word(String word) {
    if (text.length() - lineStart + word.length() >= LINE_LENGTH) {
      line("  ");
    }
    text.append(' ').append(word);
  }
}

package org.fdt.internal.formats.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.solvers.exact.Fractions;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Writes a model in the user's variables as a CPLEX LP file, in the plain form that all solvers
 * read. No number is rounded.
 */
public final class LpWriter {
  private static final int LINE_LENGTH = 100;

  /** Solvers limit the length of a name, and one may still gain a prefix and a number. */
  private static final int LONGEST_NAME = 80;

  /** Solvers' keywords, and the names that start as infinity, NaN or an exponent does. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?i)(min|max)(imi[sz]e|imum)?|subject|such|s\\.t\\.?|st\\.?|bounds?|bin(ary|aries)?|gen(erals?)?"
              + "|int(egers?|s)?|end|semis?|sos[12]?|lazy|user|free|pwlobj|(inf|nan).*|e([e\\d].*)?");

  private static final Pattern COMMENT_LINE = Pattern.compile(".{1,200}");

  private final Instance model;
  private final BinaryProgram program;
  private final List<String> names;

  /** The name of a variable that is fixed at 1, since not all solvers take a constant cost. */
  private final String one;

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private LpWriter(Instance model) {
    this.model = model;
    program = (BinaryProgram) model.problem();
    List<String> all =
        legal(
            Stream.concat(
                    IntStream.range(0, program.variables()).mapToObj(model::variableName),
                    Stream.of("constant"))
                .toList(),
            "x");
    names = all.subList(0, program.variables());
    one = all.get(program.variables());
  }

  /**
   * The model's rows, minimising other costs.
   *
   * @param costs whole numbers, for the problem's variables
   */
  public static String text(Instance model, List<Rational> costs, String comment) {
    return new LpWriter(model).write(costs, comment);
  }

  private String write(List<Rational> costs, String comment) {
    comment(comment);
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals(model.variableName(i))) {
        comment(names.get(i) + " is " + model.variableName(i));
      }
    }
    List<Row> rows =
        program.rows().stream().map(model::asWritten).flatMap(LpWriter::withOneRelation).toList();
    List<String> labels =
        legal(Stream.concat(rows.stream().map(Row::name), Stream.of("cost")).toList(), "r");
    line("Minimize");
    line(" " + labels.get(rows.size()) + ":");
    // Every variable is named here, which fixes their order.
    Row.Builder sum = Row.named("");
    IntStream.range(0, costs.size()).forEach(i -> sum.plus(costs.get(i), i));
    Row objective = model.asWritten(sum.atLeast(0));
    for (int i = 0, k = 0; i < names.size(); i++) {
      term(
          k < objective.size() && objective.variable(k) == i
              ? objective.coefficient(k++)
              : Rational.ZERO,
          i);
    }
    Rational constant = requireNonNull(objective.lower()).negate();
    if (constant.signum() != 0) {
      word(signed(constant) + " " + one);
    }
    line("Subject To");
    for (int r = 0; r < rows.size(); r++) {
      row(labels.get(r), rows.get(r));
    }
    section(
        "Bounds",
        Stream.concat(
            names(true).map(name -> name + " free"),
            constant.signum() == 0 ? Stream.empty() : Stream.of(one + " = 1")));
    section("Binary", names(false));
    line("End");
    return text.append('\n').toString();
  }

  private static Stream<Row> withOneRelation(Row row) {
    Rational lower = row.lower();
    return lower != null && lower.equals(row.upper())
        ? Stream.of(row)
        : Stream.of(row.between(lower, null), row.between(null, row.upper()))
            .filter(side -> side.lower() != null || side.upper() != null);
  }

  private void row(String label, Row row) {
    List<Rational> numbers = new ArrayList<>();
    IntStream.range(0, row.size()).forEach(k -> numbers.add(row.coefficient(k)));
    Stream.of(row.lower(), row.upper()).filter(Objects::nonNull).limit(1).forEach(numbers::add);
    List<Rational> written =
        numbers.stream().allMatch(LpWriter::isPlainDecimal)
            ? numbers
            : Fractions.toIntegers(numbers);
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

  private Stream<String> names(boolean ofContinuous) {
    return IntStream.range(0, names.size())
        .filter(i -> program.isContinuous(i) == ofContinuous)
        .mapToObj(names::get);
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

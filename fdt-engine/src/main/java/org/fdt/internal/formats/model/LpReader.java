package org.fdt.internal.formats.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.model.LpKeywords.Section;
import org.fdt.internal.formats.model.LpScanner.Kind;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.formats.text.Lines;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** CPLEX LP files, with linear rows, ranges, bounds and integrality sections. */
public final class LpReader {

  private final Lines lines;
  private final LpKeywords keywords;
  private final LpNames names;
  private final LpScanner scanner;
  private final Set<ModelDraft.Column> listed = new HashSet<>();
  private final ModelDraft draft;
  private final List<ModelDraft.Column> binaries = new ArrayList<>();
  private int rowCount;

  /** A sum of terms. Its constants are kept as written, since a lone one may be infinite. */
  private record Sum(Map<ModelDraft.Column, Rational> terms, List<String> constants) {}

  private LpReader(String shownAs, String text, Decimals decimals) {
    String plain = LpScanner.withoutBlockComments(text);
    lines = new Lines(shownAs, plain, LpReader::isComment, decimals);
    draft = new ModelDraft(lines);
    keywords = new LpKeywords(lines, new Lines(shownAs, plain, LpReader::isComment), draft);
    names = new LpNames(lines, text);
    scanner = new LpScanner(lines, keywords, names);
  }

  private static boolean isComment(String line) {
    return line.startsWith("# ");
  }

  public static Content.Linear read(
      String shownAs, String text, Decimals decimals, Consumer<String> onGuess) {
    LpReader reader = new LpReader(shownAs, text, decimals);
    Content.Linear model = reader.parse();
    reader.lines.guesses().forEach(onGuess);
    return model;
  }

  private Content.Linear parse() {
    objective();
    for (Section section = nextSection(); section != Section.END; section = nextSection()) {
      listed.clear();
      while (!scanner.at(Kind.SECTION)) {
        switch (section) {
          case ROWS -> row();
          case BOUNDS -> bound();
          case BINARY -> binaries.add(integer());
          case GENERAL -> integer();
          default -> throw lines.error("expected a section such as \"Subject To\"");
        }
      }
    }
    keywords.requireNoDoubt();
    names.requireNoDoubt();
    scanner.passOverRest();
    for (ModelDraft.Column column : binaries) {
      if ((column.lower != null && column.lower.signum() < 0)
          || (column.upper != null && column.upper.compareTo(Rational.ONE) > 0)) {
        lines.guess("kept the binary variables between 0 and 1, though their bounds are wider");
      }
      column.lower = column.lower == null ? Rational.ZERO : column.lower.max(Rational.ZERO);
      column.upper = column.upper == null ? Rational.ONE : column.upper.min(Rational.ONE);
    }
    return draft.build();
  }

  private Section nextSection() {
    return Section.valueOf(scanner.take(Kind.SECTION, "a section such as \"Subject To\""));
  }

  private void objective() {
    Section sense = Section.valueOf(scanner.take(Kind.SECTION, "\"Minimize\" or \"Maximize\""));
    if (sense == Section.MAX) {
      draft.maximize();
    } else if (sense != Section.MIN) {
      throw lines.error("the file must start with \"Minimize\" or \"Maximize\"");
    }
    label();
    if (!scanner.at(Kind.SECTION)) {
      Sum sum = sum();
      sum.terms.forEach((column, cost) -> column.cost = cost);
      draft.addConstant(constant(sum));
    }
  }

  private Optional<String> label() {
    return scanner.at(Kind.LABEL)
        ? Optional.of(scanner.take(Kind.LABEL, "a label"))
        : Optional.empty();
  }

  private void row() {
    rowCount++;
    Row.Builder row = Row.named(label().orElse("R" + rowCount));
    Sum sum = scanner.at(Kind.RELATION) ? new Sum(Map.of(), List.of()) : sum();
    String relation = scanner.take(Kind.RELATION, "<=, >= or =");
    Interval limits = new Interval();
    if (sum.terms.isEmpty() && sum.constants.size() == 1) {
      limits.limit(mirrored(relation), sum.constants.get(0));
      sum = sum();
      if (scanner.atOnThisLine(Kind.RELATION)) {
        limits.limit(scanner.take(Kind.RELATION, "a relation"), number());
      }
    } else {
      limits.limit(relation, number());
      if (scanner.atOnThisLine(Kind.NAME) || scanner.atOnThisLine(Kind.SIGN)) {
        throw lines.error("a row's right-hand side must be one number");
      }
    }
    sum.terms.forEach((column, coefficient) -> row.plus(coefficient, column.index));
    Rational shift = constant(sum);
    draft.add(
        row.between(
            limits.lower == null ? null : limits.lower.subtract(shift),
            limits.upper == null ? null : limits.upper.subtract(shift)));
  }

  private void bound() {
    Interval limits = new Interval();
    if (!scanner.at(Kind.NAME)) {
      String value = number();
      limits.limit(mirrored(scanner.take(Kind.RELATION, "<=, >= or =")), value);
    }
    ModelDraft.Column column = draft.column(scanner.take(Kind.NAME, "a variable"));
    if (scanner.atOnThisLine(Kind.NAME) && scanner.peek().text().equalsIgnoreCase("free")) {
      scanner.take(Kind.NAME, "free");
      limits.limit(">=", "-inf");
      limits.limit("<=", "inf");
    } else if (scanner.atOnThisLine(Kind.RELATION) || !(limits.hasLower || limits.hasUpper)) {
      limits.limit(scanner.take(Kind.RELATION, "a bound or \"free\""), number());
    }
    column.lower = limits.hasLower ? limits.lower : column.lower;
    column.upper = limits.hasUpper ? limits.upper : column.upper;
  }

  private ModelDraft.Column integer() {
    ModelDraft.Column column = draft.column(scanner.take(Kind.NAME, "a variable"));
    if (!listed.add(column)) {
      throw names.repeated(column.name, "in one list of integers");
    }
    column.integer = true;
    return column;
  }

  private Sum sum() {
    Sum sum = new Sum(new LinkedHashMap<>(), new ArrayList<>());
    do {
      String sign = signs();
      String number = scanner.at(Kind.NUMBER) ? scanner.take(Kind.NUMBER, "a number") : null;
      if (number == null || scanner.at(Kind.NAME)) {
        Rational coefficient = draft.coefficient(sign + (number == null ? "1" : number));
        ModelDraft.Column column = draft.column(scanner.take(Kind.NAME, "a term"));
        if (sum.terms.containsKey(column)) {
          names.seeRepeatedTerm(column.name);
        }
        sum.terms.merge(column, coefficient, Rational::add);
      } else {
        sum.constants.add(sign + number);
      }
    } while (scanner.at(Kind.SIGN));
    return sum;
  }

  private Rational constant(Sum sum) {
    return sum.constants.stream()
        .map(word -> lines.number(word, "a constant"))
        .reduce(Rational.ZERO, Rational::add);
  }

  private String number() {
    return signs() + scanner.take(Kind.NUMBER, "a number");
  }

  private String signs() {
    boolean negative = false;
    while (scanner.at(Kind.SIGN)) {
      negative ^= scanner.take(Kind.SIGN, "a sign").equals("-");
    }
    return negative ? "-" : "";
  }

  private static String mirrored(String relation) {
    return relation.equals("<=") ? ">=" : relation.equals(">=") ? "<=" : relation;
  }

  /** The limits that one statement puts on a row or a variable. */
  private final class Interval {
    @Nullable Rational lower;
    @Nullable Rational upper;
    boolean hasLower;
    boolean hasUpper;

    void limit(String relation, String value) {
      if ((hasLower && !relation.equals("<=")) || (hasUpper && !relation.equals(">="))) {
        throw lines.error("a range needs one lower and one upper limit");
      }
      if (!relation.equals("<=")) {
        lower = draft.bound(value, -1);
        hasLower = true;
      }
      if (!relation.equals(">=")) {
        upper = draft.bound(value, 1);
        hasUpper = true;
      }
    }
  }
}

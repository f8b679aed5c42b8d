package org.fdt.internal.formats.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** An H-representation of cdd or lrs: rows b + a·x ≥ 0, over binary variables x1, x2 and so on. */
public final class IneReader {
  private final CddText text;
  private final Lines lines;
  private final List<Row> rows = new ArrayList<>();
  private final BitSet equations = new BitSet();
  private final Set<String> passedOver = new LinkedHashSet<>();
  private List<Rational> objective = List.of();
  private boolean maximizes;
  private int lineOfEquations;

  private IneReader(String shownAs, String content, Decimals decimals) {
    text = new CddText(shownAs, content, decimals);
    lines = text.lines();
  }

  public static Content.Linear read(
      String shownAs, String content, Decimals decimals, Consumer<String> onGuess) {
    IneReader reader = new IneReader(shownAs, content, decimals);
    Content.Linear model = reader.parse();
    if (!reader.statesTheBox()) {
      onGuess.accept("added the 0/1 box, that is, the bounds 0 <= x <= 1 on each variable");
    }
    if (!reader.passedOver.isEmpty()) {
      onGuess.accept("passed over the options " + Text.quote(String.join(", ", reader.passedOver)));
    }
    return model;
  }

  private Content.Linear parse() {
    text.read(CddText.Kind.INEQUALITIES, this::option, this::row);
    if (equations.length() > rows.size()) {
      throw lines.errorAt(
          lineOfEquations, "there is no row " + equations.length() + " to be an equation");
    }
    List<MixedModel.Variable> variables =
        IntStream.range(1, text.width())
            .mapToObj(
                j ->
                    MixedModel.Variable.binary(
                        "x" + j, objective.isEmpty() ? Rational.ONE : objective.get(j)))
            .toList();
    List<Row> stated = new ArrayList<>(rows);
    equations.stream()
        .forEach(r -> stated.set(r, rows.get(r).between(rows.get(r).lower(), rows.get(r).lower())));
    return new Content.Linear(
        variables, stated, objective.isEmpty() ? Rational.ZERO : objective.get(0), maximizes);
  }

  /** Whether rows on single variables keep each of them between 0 and 1. */
  private boolean statesTheBox() {
    BitSet floored = new BitSet();
    BitSet capped = new BitSet();
    for (Row row : rows) {
      if (row.size() == 1) {
        Rational bound = requireNonNull(row.lower()).divide(row.coefficient(0));
        if (row.coefficient(0).signum() > 0 && bound.signum() >= 0) {
          floored.set(row.variable(0));
        } else if (row.coefficient(0).signum() < 0 && bound.compareTo(Rational.ONE) <= 0) {
          capped.set(row.variable(0));
        }
      }
    }
    floored.and(capped);
    return floored.cardinality() == text.width() - 1;
  }

  private void row(List<Rational> entries) {
    Row.Builder row = Row.named(Integer.toString(rows.size() + 1));
    for (int j = 1; j < entries.size(); j++) {
      row.plus(ModelDraft.withinLimit(entries.get(j), entries.get(j)::toString, lines), j - 1);
    }
    rows.add(row.between(entries.get(0).negate(), null));
  }

  /** Any other line is a name, or steers those programs and leaves the polyhedron as it is. */
  private void option(String keyword) {
    boolean isAfterMatrix = text.width() > 0;
    if (!isAfterMatrix && !(lines.words().length > 1 && lines.words()[1].matches("\\d+"))) {
      return;
    }
    switch (keyword) {
      case "linearity", "equality", "partial_enum" -> equations();
      case "minimize", "maximize" -> objective(keyword);
      case "project", "eliminate", "extract", "hull", "strict_inequality" ->
          throw lines.error("the option " + keyword + " changes the polyhedron, and is not read");
      default -> passedOver.add(keyword);
    }
  }

  private void equations() {
    lineOfEquations = lines.lineNumber();
    for (int left = whole("the number of equations", 0); left > 0; left--) {
      equations.set(whole("the row of an equation", 1) - 1);
    }
    requireEndOfLine("equations than it counts");
  }

  private void objective(String sense) {
    if (text.width() == 0 || !objective.isEmpty()) {
      throw lines.error("there may be one objective, after \"end\"");
    }
    if (sense.equals("maximize")) {
      maximizes = true;
    }
    objective = text.row(lines.nextWord("the objective"));
    requireEndOfLine("numbers than a row has");
  }

  private void requireEndOfLine(String surplus) {
    if (lines.isMidLine()) {
      throw lines.error("the line has more " + surplus);
    }
  }

  private int whole(String what, int least) {
    return lines.integer(lines.nextWord(what), what, least, Limits.ROWS);
  }
}

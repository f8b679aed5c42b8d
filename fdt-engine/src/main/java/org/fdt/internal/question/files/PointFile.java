package org.fdt.internal.question.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdt.certificate.Checker;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.SolverSolution;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.lp.exact.VertexRecovery;
import org.fdt.internal.question.Complement;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;

/**
 * A user's point, as {@code name value} lines or as a solver wrote it. Variables that are not
 * listed are 0, but if that leaves the relaxation, values are found for the auxiliaries among them.
 */
public final class PointFile {
  private static final int AMBIGUOUS = -1;

  private PointFile() {}

  /** The model at the file's point, which must lie in the relaxation. */
  public static ParsedFile apply(
      ParsedFile model, String shownAs, String text, FormatOption option) {
    Decimals decimals = option.decimals();
    Lines lines = new Lines(shownAs, text, Lines::isPlainComment, decimals);
    Optional<List<Lines.Numbered>> solvers = SolverSolution.entries(shownAs, text);
    BitSet listed = new BitSet();
    List<Rational> values = values(model, solvers.orElseGet(lines::all), lines, listed);
    Optional<String> note = decimals.note();
    if (solvers.isPresent() && !option.isLiteral()) {
      List<Rational> exact = exact(model, values).orElse(values);
      note =
          exact.equals(values)
              ? note
              : Optional.of("took the solver's values for the exact point next to them");
      values = exact;
    }
    Optional<List<Rational>> completed = completed(model, values, listed, shownAs);
    return within(model, completed.orElse(values), shownAs, text.matches("(?s).*\\.\\d{4}.*"))
        .noting(note)
        .noting(completed.map(any -> "found values for the auxiliaries that the point leaves out"));
  }

  /** The point with values for the auxiliaries that are not listed, if it needs them. */
  private static Optional<List<Rational>> completed(
      ParsedFile model, List<Rational> values, BitSet listed, String place) {
    Question question = model.question();
    if (model.rows().isEmpty() || fault(model, values).isEmpty()) {
      return Optional.empty();
    }
    BitSet unknown = question.definition().auxiliaries();
    unknown.andNot(listed);
    if (unknown.isEmpty()) {
      return Optional.empty();
    }
    return new MixedRelaxation(question.definition().model())
        .completion(question.complement().apply(values), unknown, Budget.unlimited())
        .map(question.complement()::apply)
        .or(
            () -> {
              throw new InvalidInputException(
                  place
                      + ": the point is outside the relaxation: no values of the auxiliaries that"
                      + " it leaves out make it fit. With 0 for those, it "
                      + fault(model, values).orElseThrow());
            });
  }

  /** A solver's values are off by more than their last digits, but its tight rows still show. */
  private static Optional<List<Rational>> exact(ParsedFile model, List<Rational> values) {
    Complement complement = model.question().complement();
    double[] near = Fractions.toDoubles(complement.apply(values));
    return model
        .rows()
        .map(rows -> VertexRecovery.recover(near, rows, Budget.unlimited()))
        .orElseGet(() -> Fractions.guess(near))
        .map(complement::apply)
        .filter(point -> fault(model, point).isEmpty());
  }

  private static Optional<String> fault(ParsedFile model, List<Rational> values) {
    Question question = model.question();
    return Checker.pointFault(question.meant().problem(), question.complement().apply(values));
  }

  private static List<Rational> values(
      ParsedFile model, List<Lines.Numbered> entries, Lines lines, BitSet seen) {
    List<String> names = model.variables();
    Map<String, Integer> index = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      index.merge(names.get(i), i, (first, second) -> AMBIGUOUS);
    }

    for (int e = 0;
        model.question().problem() instanceof GraphProblem graph && e < graph.variables();
        e++) {
      index.putIfAbsent(graph.label(graph.to(e)) + "-" + graph.label(graph.from(e)), e);
    }
    List<Rational> values = new ArrayList<>(Collections.nCopies(names.size(), Rational.ZERO));

    for (Lines.Numbered entry : entries) {
      lines.blame(entry.number());
      String[] words = entry.text().strip().split("\\s+", -1);
      if (words.length < 2) {
        throw lines.error("expected \"NAME VALUE\", found " + Text.quote(entry.text()));
      }
      String name = String.join(" ", Arrays.copyOf(words, words.length - 1));
      Integer variable = index.get(name);
      if (variable == null || variable == AMBIGUOUS) {
        throw lines.error(Text.quote(name) + " is not the name of one variable of " + model.name());
      }
      Rational value = lines.number(words[words.length - 1], "a value");
      if (seen.get(variable) && !value.equals(values.get(variable))) {
        throw lines.error(Text.quote(name) + " has two values");
      }
      seen.set(variable);
      values.set(variable, value);
    }
    return values;
  }

  static ParsedFile within(
      ParsedFile model, List<Rational> values, String place, boolean looksRounded) {
    Optional<String> fault = fault(model, values);

    if (fault.isPresent()) {
      throw new InvalidInputException(
          place
              + ": the point is outside the relaxation: it "
              + fault.get()
              + (looksRounded
                  ? " (a short decimal is read as it stands: write 1/3, not 0.3333)"
                  : ""));
    }
    return model.with(model.question().withPoint(values));
  }
}

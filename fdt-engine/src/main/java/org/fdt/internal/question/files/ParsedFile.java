package org.fdt.internal.question.files;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.certificate.Checker;
import org.fdt.certificate.MixedChecker;
import org.fdt.internal.formats.Format;
import org.fdt.model.BinaryProgram;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.MixedInstance;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * An instance, and how it was read.
 *
 * @param plain the instance that every method may take, if one has the gap that is asked for
 * @param written the model as it is written, with the rules for its costs, if it is a model
 * @param maximizes whether the objective is taken to be maximised
 * @param guesses what the reader had to assume, and the text that it passed over
 */
public record ParsedFile(
    Format format,
    @Nullable Instance plain,
    @Nullable MixedInstance written,
    boolean maximizes,
    List<String> guesses) {
  /** The model as it is written, unless there is a plain instance. */
  public @Nullable MixedInstance mixed() {
    return plain == null ? written : null;
  }

  private MixedInstance model() {
    return requireNonNull(written);
  }

  /** The instance, where the caller knows that it is not mixed. */
  public Instance instance() {
    return requireNonNull(plain);
  }

  /** The same reading, of an instance that is made from this one. */
  public ParsedFile of(Instance other) {
    return new ParsedFile(format, other, written, maximizes, guesses);
  }

  public String name() {
    return plain == null ? model().name() : instance().name();
  }

  public ParsedFile withName(String name) {
    return plain == null
        ? new ParsedFile(format, null, model().withName(name), maximizes, guesses)
        : of(instance().withName(name));
  }

  /** The variables' names as the user wrote them. */
  public List<String> variables() {
    return plain == null
        ? model().model().names()
        : IntStream.range(0, instance().problem().variables())
            .mapToObj(instance()::variableName)
            .toList();
  }

  /** Turns values of the user's variables into values of the instance's, or the other way round. */
  public List<Rational> asWritten(List<Rational> values) {
    return plain == null ? values : instance().asWritten(values);
  }

  /** The same at a point, which is given in the user's variables. */
  public ParsedFile at(List<Rational> values) {
    return plain == null
        ? new ParsedFile(format, null, model().withPoint(values), maximizes, guesses)
        : of(instance().withPoint(values));
  }

  /** Why such a point is outside the relaxation, if it is. */
  Optional<String> pointFault(List<Rational> values) {
    return plain == null
        ? MixedChecker.pointFault(model().model(), values)
        : Checker.pointFault(instance().problem(), asWritten(values));
  }

  /** The rows on the instance's variables, unless it is a graph under the cut relaxation. */
  Optional<List<Row>> rows() {
    return plain == null
        ? Optional.of(model().model().rows())
        : instance().problem() instanceof BinaryProgram program
            ? Optional.of(program.rows())
            : Optional.empty();
  }

  /** The same reading with one more note, if there is one. */
  public ParsedFile noting(Optional<String> note) {
    return note.isEmpty() || guesses.contains(note.get())
        ? this
        : new ParsedFile(
            format,
            plain,
            written,
            maximizes,
            Stream.concat(guesses.stream(), note.stream()).toList());
  }

  /** The format, the sense, the sizes and any guess, in one line. */
  public String summary() {
    return format.label() + ": " + content() + (guesses.isEmpty() ? "" : "; " + guess());
  }

  /** The guesses as one remark, which is empty if there were none. */
  public String guess() {
    return remark(guesses);
  }

  /** The same for the guesses of any reader. */
  public static String remark(List<String> guesses) {
    return guesses.isEmpty() ? "" : "the reader " + String.join(", and ", guesses);
  }

  private String content() {
    int variables =
        plain == null ? model().model().variables().size() : instance().problem().variables();
    if (plain != null && plain.problem() instanceof GraphProblem graph) {
      return (plain.objective().isPresent() ? "minimise over " : "a point on ")
          + graph(graph.vertices(), variables);
    }
    int rows = rows().orElseThrow().size();

    if (format == Format.DOMINATING_SET) {
      return "minimise a dominating set of " + count(variables, "vertex", "vertices");
    }
    if (format.isGraph()) {
      return "minimise a cover of " + graph(variables, rows);
    }
    String sizes = count(variables, "variable", "variables") + " and " + count(rows, "row", "rows");

    return (maximizes ? "maximise" : "minimise") + " over " + sizes;
  }

  private static String graph(int vertices, int edges) {
    return count(vertices, "vertex", "vertices") + " and " + count(edges, "edge", "edges");
  }

  private static String count(int number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }
}

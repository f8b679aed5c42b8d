package org.fdt.internal.formats;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.model.BinaryProgram;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.Objective;
import org.fdt.model.Problem;

/**
 * An instance, and how it was read.
 *
 * @param guesses what the reader had to assume, and the text that it passed over
 */
public record Reading(Format format, Instance instance, List<String> guesses) {
  /** The same reading, of an instance that is made from this one. */
  public Reading of(Instance other) {
    return new Reading(format, other, guesses);
  }

  /** The same reading with one more note, if there is one. */
  public Reading noting(Optional<String> note) {
    return note.isEmpty() || guesses.contains(note.get())
        ? this
        : new Reading(format, instance, Stream.concat(guesses.stream(), note.stream()).toList());
  }

  /** The format, the sense, the sizes and any guess, in one line. */
  public String summary() {
    return format.label() + ": " + content() + (guesses.isEmpty() ? "" : "; " + guess());
  }

  /** The guesses as one remark, which is empty if there were none. */
  public String guess() {
    return guesses.isEmpty() ? "" : "the reader " + String.join(", and ", guesses);
  }

  private String content() {
    Problem problem = instance.problem();
    int variables = problem.variables();
    if (problem instanceof GraphProblem graph) {
      return (instance.objective().isPresent() ? "minimise over " : "a point on ")
          + graph(graph.vertices(), variables);
    }
    int rows = ((BinaryProgram) problem).rows().size();
    if (format == Format.DOMINATING_SET) {
      return "minimise a dominating set of " + count(variables, "vertex", "vertices");
    }
    if (format.isGraph()) {
      return "minimise a cover of " + graph(variables, rows);
    }
    String sizes = count(variables, "variable", "variables") + " and " + count(rows, "row", "rows");
    boolean maximizes = instance.objective().filter(Objective::maximizes).isPresent();
    return (maximizes ? "maximise" : "minimise") + " over " + sizes;
  }

  private static String graph(int vertices, int edges) {
    return count(vertices, "vertex", "vertices") + " and " + count(edges, "edge", "edges");
  }

  private static String count(int number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }
}

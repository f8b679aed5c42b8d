package org.fdt.internal.question.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.internal.formats.FileContent;
import org.fdt.internal.formats.Format;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.lift.SheraliAdams;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * What a file asks, or one line of a list, and how it was read.
 *
 * @param guesses what the reader had to assume, and the text that it passed over
 * @param own the file's problem, which is the question's unless that is lifted
 */
public record ParsedFile(
    Format format, Question question, List<String> guesses, UserRules rules, Problem own) {
  /**
   * One entry of a file, under some rules.
   *
   * @throws InvalidInputException if it is malformed, or if no method could take it
   */
  public static ParsedFile of(ProblemFile file, int index, UserRules rules) {
    FileContent read = file.read(index);
    List<String> guesses = new ArrayList<>(read.guesses());
    Instance alone = written(file.name(index), read).over(rules.over()).withCuts(rules.cuts());
    UserRules.SecondFile second = rules.against();
    Instance written = second == null ? alone : alone.against(second.read(guesses::add));
    guesses.addAll(CostRules.places(written));
    Question question = Question.ofSingle(SheraliAdams.keepingSize(written, rules.lift()));
    if (question.isMixed()) {
      try {
        question.definition();
      } catch (InvalidInputException e) {
        if (question.forHeuristics().isEmpty()) {
          throw e;
        }
      }
    }
    guesses.addAll(question.notes());
    return new ParsedFile(read.format(), question, guesses, rules, written.problem());
  }

  /**
   * The file's model.
   *
   * @throws InvalidInputException if it holds something else, or several, or the gap is not defined
   */
  public static ParsedFile ofOneModel(ProblemFile file, UserRules rules) {
    ParsedFile model = of(file, 0, rules);
    model.question.definition();
    file.requireOne();
    return model;
  }

  /**
   * What a file holds, as an instance. A graph with no costs on its edges is to be covered or
   * dominated.
   */
  public static Instance written(String name, FileContent read) {
    Content content = read.content();
    if (content instanceof Content.EdgeCosts edges) {
      return Instance.withCosts(name, edges.graph(), edges.costs());
    }
    if (content instanceof Content.EdgeValues edges) {
      return Instance.atPoint(name, edges.graph(), edges.point());
    }
    if (content instanceof Content.Tree links) {
      return links.tree().toInstance(name);
    }
    if (content instanceof Content.Digraph) {
      throw new InvalidInputException(
          name
              + " is a digraph in digraph6, and needs a formulation; use the family graphs with"
              + " kind = digraph");
    }
    if (content instanceof Graph graph) {
      MixedModel model =
          read.format() == Format.DOMINATING_SET
              ? GraphFormulations.dominatingSet(graph)
              : GraphFormulations.vertexCover(graph);
      return Instance.of(model.withName(name));
    }
    return ((Content.Linear) content).model().withName(name).over();
  }

  /** The same file, with an instance that is made from this one. */
  public ParsedFile with(Instance other) {
    return new ParsedFile(format, Question.of(other), guesses, rules, own);
  }

  /** The same at a point of the meant problem, under another name. */
  public ParsedFile atMeant(List<Rational> point, String name) {
    return with(question.withPoint(question.complement().apply(point)).withName(name));
  }

  public String name() {
    return question.name();
  }

  /** The variables' names as the user wrote them. */
  public List<String> variables() {
    return question.problem().names();
  }

  /** The rows on the meant variables, unless it is a graph under the cut relaxation. */
  Optional<List<Row>> rows() {
    return question.meant().problem().listedRows();
  }

  /** The same with one more note, if there is one. */
  ParsedFile noting(Optional<String> note) {
    return new ParsedFile(
        format,
        question,
        Stream.concat(guesses.stream(), note.stream()).distinct().toList(),
        rules,
        own);
  }

  /** The format, the sense, the sizes and any guess, in one line. */
  public String summary() {
    return format.label() + ": " + content() + (guesses.isEmpty() ? "" : "; " + remark(guesses));
  }

  /** A reader's guesses as one remark, which is empty if there were none. */
  public static String remark(List<String> guesses) {
    return guesses.isEmpty() ? "" : "the reader " + String.join(", and ", guesses);
  }

  private String content() {
    int variables = own.variables();
    if (question.problem() instanceof GraphProblem graph) {
      return (question.hasCosts() ? "minimise over " : "a point on ")
          + graph(graph.vertices(), variables);
    }
    int rows = (rules.lift() == 0 ? rows() : own.listedRows()).orElseThrow().size();
    if (format == Format.DOMINATING_SET) {
      return "minimise a dominating set of " + count(variables, "vertex", "vertices");
    }
    if (format.isGraph()) {
      return "minimise a cover of " + graph(variables, rows);
    }
    String sizes = count(variables, "variable", "variables") + " and " + count(rows, "row", "rows");
    boolean maximizes =
        (question.isComplemented() ? question : question.meant()).problem().maximizes();
    return (maximizes ? "maximise" : "minimise") + " over " + sizes;
  }

  private static String graph(int vertices, int edges) {
    return count(vertices, "vertex", "vertices") + " and " + count(edges, "edge", "edges");
  }

  private static String count(int number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }
}

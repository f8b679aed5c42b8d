package org.fdt.jobs.subject;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.internal.classes.ModelDigest;
import org.fdt.internal.classes.Relabelling;
import org.fdt.internal.formats.graph.Graph6Reader;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.lift.SheraliAdams;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.ProblemType;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;
import org.fdt.spi.GraphModels;
import org.fdt.spi.Instances;
import org.fdt.spi.Search;

/**
 * One block's instances as subjects, under the experiment's problem if it names one.
 *
 * @param areSearched whether each is what a long search finds
 * @param search the problem of such searches, unless they are over graphs
 * @param rules the experiment's rules for the costs
 * @param appliesRules whether the family applies those itself
 * @param rounds those of the experiment's lift, unless the family applies them itself
 */
public record Subjects(
    Instances listed,
    Optional<ProblemType> problem,
    boolean areSearched,
    Optional<Search> search,
    List<String> rules,
    boolean appliesRules,
    int rounds) {
  /**
   * Builds one.
   *
   * @throws InvalidInputException if its input is malformed
   */
  public Subject get(int index, Budget budget, Consumer<String> progress) {
    Subject subject =
        listed
            .graphs()
            .map(graphs -> formulate(index, graphs.graph(index, budget, progress)))
            .orElseGet(() -> build(index, budget, progress));
    return listed
        .orbitSize(index)
        .map(
            size ->
                subject
                    .with(Column.ORBIT_SIZE, size.doubleValue())
                    .with(Column.ORBIT_SIZE_EXACT, size.toString()))
        .orElse(subject);
  }

  private Subject build(int index, Budget budget, Consumer<String> progress) {
    Instance built = listed.get(index, budget, progress).withName(listed.name(index));
    // A family's own mixed model has said in which sense it is meant.
    List<String> more =
        rules.stream()
            .filter(
                rule ->
                    !appliesRules
                        && !(built instanceof MixedInstance
                            && rule.equalsIgnoreCase(CostRules.COMPLEMENTED)))
            .toList();
    return asking(SheraliAdams.keepingSize(built.over(more), rounds), listed.remark(index));
  }

  /**
   * Works out an instance's question, unless its family has, and says how its objective was read.
   */
  private Subject asking(Instance instance, String remark) {
    Question question = Question.of(problem.map(instance::as).orElse(instance));
    String notes = instance instanceof Question ? "" : ParsedFile.remark(question.notes());
    return new Subject(question, Phrases.both(remark, notes));
  }

  private Subject formulate(int index, GraphModels.Entry entry) {
    String name = listed.name(index);
    return listed
        .graphs()
        .orElseThrow()
        .model(entry)
        .map(
            model ->
                asking(model.withName(name), listed.remark(index))
                    .with(Column.MODEL_DIGEST, digest(model)))
        .orElseGet(() -> new Subject(name, Optional.empty(), "", Map.of()))
        .with(Column.SIZE, entry.graph().vertices())
        .with(Column.GRAPH6, entry.graph().toGraph6());
  }

  private Formulation formulation() {
    return listed.graphs().orElseThrow().formulation();
  }

  /** The experiment's rules are left out, since they may change where that makes no difference. */
  private String digest(MixedInstance model) {
    return ModelDigest.of(
        model, model.rules().stream().filter(rule -> !rules.contains(rule)).toList());
  }

  /** The digest of the model that a graph gets now, or nothing if it is skipped. */
  public Optional<String> digest(SimpleGraph graph) {
    return formulation().model(graph).map(this::digest);
  }

  /** The graph with its vertices numbered so that its model is not isomorphic, if that is found. */
  public Optional<SimpleGraph> relabelled(SimpleGraph graph, Budget budget) {
    return Relabelling.thatChangesModel(formulation(), graph, budget);
  }

  /**
   * The graph that a row states, with its marks.
   *
   * @throws InvalidInputException if it is none of the block's kind
   */
  public SimpleGraph graph(ResultRow row) {
    return listed.graphs().orElseThrow().admit(Graph6Reader.simple(row.text(Column.GRAPH6)));
  }

  /** An instance's graph, if it has one that can be had without a search or a formulation. */
  public Optional<SimpleGraph> graph(int index) {
    try {
      return listed
          .graphs()
          .filter(any -> !areSearched)
          .map(graphs -> graphs.graph(index, Budget.unlimited(), progress -> {}).graph());
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /**
   * What a search has found, if its row tells that by a graph or a certificate. The search is not
   * run again: the row claims only that the instance is of this problem and size.
   *
   * @throws FalseRow if it is not
   */
  public Optional<Subject> found(int index, ResultRow row, Budget budget) {
    if (areSearched && listed.graphs().isPresent()) {
      return Optional.of(formulate(index, new GraphModels.Entry(foundGraph(index, row), null)));
    }
    return search
        .filter(any -> row.has(Column.CERTIFICATE))
        .map(space -> foundPoint(space, index, row.text(Column.CERTIFICATE), budget));
  }

  /**
   * The graph in a search's row.
   *
   * @throws FalseRow if it has none of the chain's size
   */
  public SimpleGraph foundGraph(int index, ResultRow row) {
    SimpleGraph graph;
    try {
      graph = graph(row);
    } catch (InvalidInputException e) {
      throw new FalseRow("its graph6 cannot be read: " + e.getMessage());
    }
    FalseRow.unless(
        graph.vertices() == listed.size(index),
        "its graph has %s vertices, not %s".formatted(graph.vertices(), listed.size(index)));
    return graph;
  }

  private Subject foundPoint(Search space, int index, String json, Budget budget) {
    if (!(Proof.fromJson(json, budget) instanceof Certificate proof
        && proof.derivation() == null)) {
      throw new FalseRow("its certificate is of another format");
    }
    Instance instance;
    try {
      instance = space.instanceOf(listed.name(index), proof);
    } catch (InvalidInputException e) {
      throw new FalseRow(String.valueOf(e.getMessage()));
    }
    FalseRow.unless(
        instance.size() == listed.size(index),
        "its certificate is about %s %s, not %s"
            .formatted(instance.size(), space.unit(), listed.size(index)));
    return new Subject(Question.of(instance), "");
  }
}

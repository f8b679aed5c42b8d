package org.fdt.jobs.audit;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdt.jobs.command.ProgramFailure;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.subject.Subject;
import org.fdt.jobs.subject.Subjects;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Storage;
import org.jspecify.annotations.Nullable;

/** Builds the instances of stored rows anew. It keeps the latest ones, as rows come in runs. */
final class RebuiltSubjects {
  private static final int BLOCKS_KEPT = 16;

  /** A sample has at least so many rows of a block, if it has that many. */
  private static final int SAMPLED = 32;

  private final Map<String, Origin> origins;
  private final Storage files;
  private final Map<List<String>, Subjects> opened = new HashMap<>();
  private List<Object> builtKey = List.of();
  private @Nullable Subject built;
  private @Nullable RebuiltSubjects underOtherRules;

  /**
   * How to build one experiment's instances.
   *
   * @param hasSharedChains whether they are chains, each with the rows of several methods
   */
  record Origin(
      Experiment experiment,
      long seed,
      Map<String, Manifest.Counted> blocks,
      boolean hasSharedChains)
      implements Serializable {
    static Origin of(Manifest.Entry entry, long seed, int methods) {
      Experiment experiment = entry.experiment();
      return new Origin(
          experiment.forSolving(), seed, entry.blocks(), methods > 1 && experiment.searches());
    }
  }

  RebuiltSubjects(Map<String, Origin> origins, Storage files) {
    this.origins = origins;
    this.files = files;
  }

  /** The same instances under other rules, which must be the same in every call. */
  RebuiltSubjects over(List<String> rules) {
    if (underOtherRules == null) {
      Map<String, Origin> changed = new HashMap<>(origins);
      changed.replaceAll(
          (name, one) ->
              new Origin(one.experiment.over(rules), one.seed, one.blocks, one.hasSharedChains));
      underOtherRules = new RebuiltSubjects(changed, files);
    }
    return underOtherRules;
  }

  /** Whether the row is of an experiment whose instances can be built here. */
  boolean knows(ResultRow row) {
    return origins.containsKey(row.text(Column.EXPERIMENT));
  }

  /** Whether the row is in a sample that is spread evenly over its block, and has the first. */
  boolean isSampled(ResultRow row) {
    int count = requireNonNull(origin(row).blocks.get(row.text(Column.BLOCK))).count();
    return row.integer(Column.ORDINAL) % Math.max(1, count / SAMPLED) == 0;
  }

  /**
   * How the model of the row's graph changes with the numbers of its vertices, if a sample shows
   * that.
   */
  Optional<String> dependenceOnLabels(ResultRow row, Duration limit) {
    if (!isSampled(row) || !origin(row).experiment.mayDependOnLabels()) {
      return Optional.empty();
    }
    SimpleGraph graph = block(row).graph(row);
    try {
      return block(row)
          .relabelled(graph, Budget.of(limit))
          .map(other -> "the graph " + graph + " gets another model as " + other);
    } catch (InvalidInputException | ProgramFailure e) {
      return Optional.of(
          "the graph " + graph + " gets no model with its vertices in another order");
    }
  }

  /**
   * The origin of a row that the study has a place for.
   *
   * @throws FalseRow if it has none
   */
  Origin origin(ResultRow row) {
    Origin origin = origins.get(row.text(Column.EXPERIMENT));
    Manifest.Counted counted = origin == null ? null : origin.blocks.get(row.text(Column.BLOCK));
    int ordinal = row.integer(Column.ORDINAL);
    if (origin == null || counted == null || ordinal < 0 || ordinal >= counted.count()) {
      throw new FalseRow("the study's plan has no such instance");
    }
    return origin;
  }

  /**
   * The row's instance.
   *
   * @throws FalseRow if the row is not of the instance in its place
   * @throws InvalidInputException if the input has changed
   */
  Subject subject(ResultRow row, Budget budget) {
    Subjects subjects = block(row);
    int ordinal = row.integer(Column.ORDINAL);
    Optional<Subject> found = subjects.found(ordinal, row, budget);
    if (found.isPresent()) {
      return found.get();
    }
    List<Object> key = List.of(row.text(Column.EXPERIMENT), row.text(Column.BLOCK), ordinal);
    if (built == null || !key.equals(builtKey)) {
      built = subjects.get(ordinal, budget, progress -> {});
      builtKey = key;
    }
    return built;
  }

  /** Whether the row's instance is a formulation's model of a graph. */
  boolean hasGraph(ResultRow row) {
    return block(row).listed().graphs().isPresent();
  }

  /** Checks that the row has its instance's graph, which needs no formulation. */
  void requireGraph(ResultRow row) {
    Subjects subjects = block(row);
    int ordinal = row.integer(Column.ORDINAL);
    Optional<SimpleGraph> graph =
        subjects.areSearched()
            ? Optional.of(subjects.foundGraph(ordinal, row))
            : subjects.graph(ordinal);
    row.require(Column.GRAPH6, graph.map(SimpleGraph::toGraph6).orElse(null));
    row.require(Column.SIZE, graph.map(SimpleGraph::vertices).orElse(0));
  }

  /** The block that has the row's instance in the row's place. */
  Subjects block(ResultRow row) {
    Origin origin = origin(row);
    Manifest.Counted counted = requireNonNull(origin.blocks.get(row.text(Column.BLOCK)));
    int ordinal = row.integer(Column.ORDINAL);
    if (opened.size() > BLOCKS_KEPT) {
      opened.clear();
    }
    List<String> block = List.of(origin.experiment.name(), counted.block().key());
    Subjects subjects =
        opened.computeIfAbsent(
            block, key -> origin.experiment.open(counted.block(), origin.seed, files));
    if (!subjects.listed().fingerprint().equals(counted.fingerprint())) {
      throw new InvalidInputException(
          "the content of " + counted.block().key() + " has changed since its rows were stored");
    }
    FalseRow.unless(ordinal < subjects.listed().count(), "its block has no such instance");
    if (!subjects.listed().name(ordinal).equals(row.text(Column.INSTANCE))) {
      throw new FalseRow("its block and ordinal are those of " + subjects.listed().name(ordinal));
    }
    return subjects;
  }
}

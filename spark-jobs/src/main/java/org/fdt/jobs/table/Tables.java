package org.fdt.jobs.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fdt.jobs.digest.HeadToHead;
import org.fdt.jobs.digest.LargestFactor;
import org.fdt.jobs.digest.MethodDigest;
import org.fdt.jobs.digest.RowTotals;
import org.fdt.jobs.digest.Sample;
import org.fdt.jobs.digest.Statistics;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.row.Field;
import org.fdt.jobs.row.ResultRow;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/** The tables of one experiment. */
public final class Tables extends TableMaker {
  private Tables(Summary.Part part) {
    super(part);
  }

  /** Every table, also those that have no rows for this experiment. */
  public static List<Table> of(Summary summary, Summary.Part part) {
    Tables tables = new Tables(part);
    FactorTables byFactor = new FactorTables(summary, part);
    ModelTables models = new ModelTables(part);
    return List.of(
        RecordTables.of(part),
        models.sizes(),
        models.ranking(),
        GapTables.of(part),
        tables.summary(),
        tables.instances(),
        byFactor.factors(),
        byFactor.buckets(),
        byFactor.sizes(),
        tables.slack(),
        tables.pairs(),
        tables.optima(),
        tables.costs());
  }

  private Table summary() {
    Function<String, RowTotals> totals = method -> part.method(method).total();
    Builder<String> columns = rowsOf(part.methods().stream()).text("method", method -> method);
    for (Status status : Status.values()) {
      columns.count(status.label(), method -> totals.apply(method).count(status));
    }
    return columns
        .count("missing", method -> part.missing(method::equals))
        .count("tight", method -> totals.apply(method).tight())
        .text(
            "largest_factor",
            m ->
                totals
                    .apply(m)
                    .largest()
                    .filter(any -> part.pointMethods().contains(m))
                    .map(LargestFactor::factor)
                    .orElse(null))
        .as(Caveats.largestFactor(part))
        .number("mean_factor", method -> totals.apply(method).factors.mean())
        .as(digest.onlyWithinTarget() > 0 ? "mean bound" : "mean factor")
        .number(
            "mean_cost_ratio",
            m -> part.pointMethods().contains(m) ? totals.apply(m).costRatios.mean() : null)
        .number("mean_millis", method -> totals.apply(method).millis.mean())
        .as("mean ms")
        .atMostTarget(method -> totals.apply(method).onlyWithinTarget())
        .count(ResultRow.SKIPPED, method -> totals.apply(method).skipped())
        .table("summary", "Methods", true);
  }

  private Table instances() {
    String constraints = isTap ? "tree edges" : "constraints";
    String variables = isTap ? "links" : digest.isOnGraphs() ? "edges" : "variables";
    return rowsOf(digest.shapes.entrySet().stream())
        .add("size", Field.Type.INT, Map.Entry::getKey)
        .count("constraints", size -> size.getValue().constraints.constant())
        .as(constraints)
        .count("variables", size -> size.getValue().variables.constant())
        .as(variables)
        .count("instances", size -> size.getValue().instances())
        .number("mean_draws", size -> size.getValue().draws.mean())
        .count("published_constraints", size -> published(size.getKey(), 1))
        .as(theirs(constraints))
        .count("published_variables", size -> published(size.getKey(), 2))
        .as(theirs(variables))
        .count("published_instances", size -> published(size.getKey(), 3))
        .as(theirs("instances"))
        .table("instances", "Instances", (isTap && !isSearch) || !published.instances().isEmpty());
  }

  private @Nullable Long published(int size, int column) {
    return published.instances().stream()
        .filter(line -> line.get(0) == size)
        .findFirst()
        .map(line -> (long) line.get(column))
        .orElse(null);
  }

  private Table slack() {
    return measured(method -> method.slack, "no_slack", "slack", "slack")
        .table("slack", "Slack: the factor less the exact gap at the same point", true);
  }

  private Table optima() {
    return measured(method -> method.distance, "optimal", "percent", "%")
        .table("optima", "Distance from the known optimum", true);
  }

  private Builder<String> measured(
      Function<MethodDigest, Statistics> measure, String zeros, String unit, String label) {
    Function<String, Statistics> of = measure.compose(part::method);
    return rowsOf(part.methods().stream().filter(method -> of.apply(method).count() > 0))
        .text("method", method -> method)
        .count("instances", method -> of.apply(method).count())
        .count(zeros, method -> of.apply(method).zeros())
        .number("mean_" + unit, method -> of.apply(method).mean())
        .as("mean " + label)
        .number("largest_" + unit, method -> of.apply(method).most())
        .as("largest " + label);
  }

  private Table pairs() {
    return rowsOf(digest.pairs.values().stream())
        .text("method", HeadToHead::first)
        .text("against", HeadToHead::second)
        .text("measure", HeadToHead::measure)
        .count("wins", HeadToHead::wins)
        .count("ties", HeadToHead::ties)
        .count("losses", HeadToHead::losses)
        .table("pairs", "Method against method", true);
  }

  private Table costs() {
    record Cost(Sample of, String method, Sample.Measures measures) {}
    List<Cost> costs = new ArrayList<>();
    digest.sample.stream()
        .filter(sample -> sample.optimum() != null)
        .sorted(Comparator.comparing(Sample::instance))
        .forEach(of -> of.methods().forEach((name, found) -> costs.add(new Cost(of, name, found))));
    return rowsOf(costs.stream())
        .text("instance", cost -> cost.of.instance())
        .text("method", Cost::method)
        .number("optimum", cost -> cost.of.optimum())
        .number("best_cost", cost -> cost.measures.cost())
        .number("distance_percent", cost -> cost.measures.distance())
        .as("distance %")
        .table("costs", "Costs against known optima", false);
  }
}

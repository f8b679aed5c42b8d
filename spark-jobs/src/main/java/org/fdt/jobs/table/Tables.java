package org.fdt.jobs.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Status;
import org.fdt.jobs.config.Published;
import org.fdt.jobs.digest.Buckets;
import org.fdt.jobs.digest.Digest;
import org.fdt.jobs.digest.MethodDigest;
import org.fdt.jobs.digest.Sample;
import org.fdt.jobs.digest.Spread;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.digest.Tally;
import org.fdt.jobs.row.Field;
import org.fdt.jobs.table.Table.Heading;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** The tables of one experiment. */
public final class Tables {
  private static final Heading METHOD = text("method");
  private static final Heading SIZE = Heading.of("size", Field.Type.INT);
  private static final Heading INSTANCES = count("instances");

  private final Summary.Part part;
  private final Digest digest;
  private final Buckets buckets;
  private final Published published;
  private final boolean isTap;
  private final boolean isTwoEc;

  private Tables(Summary summary, Summary.Part part) {
    this.part = part;
    digest = part.digest();
    buckets = new Buckets(summary.buckets());
    published =
        requireNonNullElse(
            part.experiment().published(), new Published("", "", List.of(), Map.of(), Map.of()));
    isTap = digest.problems.equals(Set.of("tap"));
    isTwoEc = digest.problems.equals(Set.of("2ec"));
  }

  /** Every table, also those that have no rows for this experiment. */
  public static List<Table> of(Summary summary, Summary.Part part) {
    Tables tables = new Tables(summary, part);
    return List.of(
        tables.summary(),
        tables.instances(),
        tables.factors(),
        tables.buckets(),
        tables.sizes(),
        tables.slack(),
        tables.pairs(),
        tables.optima(),
        tables.costs());
  }

  private Table summary() {
    List<Heading> headings = new ArrayList<>(List.of(METHOD));
    Stream.of(Status.values()).forEach(status -> headings.add(count(status.label())));
    headings.addAll(
        List.of(
            count("missing"),
            count("tight"),
            text("largest_factor"),
            number("mean_factor"),
            number("mean_cost_ratio"),
            number("mean_millis").labelled("mean ms")));
    return table(
        "summary",
        "Methods",
        true,
        headings,
        part.methods().stream()
            .map(
                method -> {
                  Tally tally = part.method(method).total();
                  List<@Nullable Object> cells = row(method);
                  Stream.of(Status.values()).forEach(status -> cells.add(tally.count(status)));
                  cells.addAll(
                      row(
                          part.missing(method::equals),
                          tally.tight(),
                          tally.peak().map(peak -> peak.factor().toString()).orElse(null),
                          tally.factors.mean(),
                          tally.costRatios.mean(),
                          tally.millis.mean()));
                  return cells;
                }));
  }

  private Table instances() {
    Heading constraints =
        isTap ? count("constraints").labelled("tree edges") : count("constraints");
    Heading variables =
        count("variables").labelled(isTap ? "links" : isTwoEc ? "edges" : "variables");
    return table(
        "instances",
        "Instances",
        isTap || !published.instances().isEmpty(),
        List.of(
            SIZE,
            constraints,
            variables,
            INSTANCES,
            number("mean_draws"),
            count("published_constraints").labelled(theirs(constraints.label())),
            count("published_variables").labelled(theirs(variables.label())),
            count("published_instances").labelled(theirs("instances"))),
        digest.shapes.entrySet().stream()
            .map(
                entry -> {
                  Digest.Shape shape = entry.getValue();
                  List<@Nullable Object> cells =
                      row(
                          entry.getKey(),
                          shape.constraints.constant(),
                          shape.variables.constant(),
                          shape.instances(),
                          shape.draws.mean());
                  Optional<List<Integer>> theirs =
                      published.instances().stream()
                          .filter(sizes -> sizes.get(0).equals(entry.getKey()))
                          .findFirst();
                  IntStream.rangeClosed(1, 3)
                      .forEach(
                          i -> cells.add(theirs.map(sizes -> (long) sizes.get(i)).orElse(null)));
                  return cells;
                }));
  }

  private Table factors() {
    return table(
        "factors",
        "Instances with each factor",
        isTap || !published.factors().isEmpty(),
        List.of(
            METHOD,
            text("factor"),
            number("decimal"),
            INSTANCES,
            count("published_instances").labelled(published.label())),
        part.methods().stream().flatMap(this::factorRows));
  }

  private Stream<List<@Nullable Object>> factorRows(String method) {
    MethodDigest ours = part.method(method);
    Map<Rational, Long> theirs = method.equals(published.method()) ? published.factors() : Map.of();
    long unlisted =
        ours.total().factors.count()
            - ours.factors.values().stream().mapToLong(count -> count).sum();
    Stream<List<@Nullable Object>> listed =
        Stream.concat(ours.factors.keySet().stream(), theirs.keySet().stream())
            .filter(factor -> unlisted == 0 || factor.compareTo(ours.factors.firstKey()) >= 0)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .map(
                factor ->
                    row(
                        method,
                        factor.toString(),
                        factor.doubleValue(),
                        ours.factors.getOrDefault(factor, 0L),
                        theirs.isEmpty() ? null : theirs.getOrDefault(factor, 0L)));
    return Stream.concat(
        listed,
        Stream.of(row(method, "smaller", null, unlisted, null)).filter(rest -> unlisted > 0));
  }

  private Table buckets() {
    List<String> labels = buckets.labels();
    // Other people's counts say nothing about other buckets than their own.
    boolean comparable =
        !published.buckets().isEmpty() && labels.containsAll(published.buckets().keySet());
    List<String> methods =
        part.methods().stream().filter(method -> !part.method(method).buckets.isEmpty()).toList();
    List<List<@Nullable Object>> stored = new ArrayList<>();
    List<List<@Nullable Object>> across = new ArrayList<>();
    for (String method : methods) {
      List<@Nullable Object> ours = row(method);
      List<@Nullable Object> theirs = row(theirs(method));
      boolean isPublished = comparable && method.equals(published.method());
      for (int i = 0; i < labels.size(); i++) {
        ours.add(part.method(method).buckets.getOrDefault(i, 0L));
        theirs.add(isPublished ? published.buckets().getOrDefault(labels.get(i), 0L) : null);
        stored.add(row(method, labels.get(i), ours.get(i + 1), theirs.get(i + 1)));
      }
      across.addAll(isPublished ? List.of(ours, theirs) : List.of(ours));
    }
    String title = "Instances by factor";
    return table(
            "buckets",
            title,
            isTwoEc || comparable,
            List.of(METHOD, text("bucket"), INSTANCES, count("published_instances")),
            stored.stream())
        .withLayout(
            table(
                "buckets",
                title,
                true,
                Stream.concat(Stream.of(METHOD), labels.stream().map(Tables::count)).toList(),
                across.stream()));
  }

  private Table sizes() {
    return table(
        "sizes",
        "The largest factor by size",
        digest.shapes.size() > 1,
        List.of(
            METHOD,
            SIZE,
            INSTANCES,
            text("largest_factor"),
            number("decimal"),
            count("attained_by"),
            text("first_instance")),
        part.methods().stream()
            .flatMap(
                method ->
                    part.method(method).sizes.entrySet().stream()
                        .flatMap(
                            size ->
                                size.getValue().peak().stream()
                                    .map(
                                        peak ->
                                            row(
                                                method,
                                                size.getKey(),
                                                size.getValue().factors.count(),
                                                peak.factor().toString(),
                                                peak.factor().doubleValue(),
                                                peak.instances(),
                                                peak.first())))));
  }

  private Table slack() {
    return spreads(
        "slack",
        "Slack: the factor less the exact gap",
        method -> method.slack,
        List.of(count("no_slack"), number("mean_slack"), number("largest_slack")));
  }

  private Table optima() {
    return spreads(
        "optima",
        "Distance from the known optimum",
        method -> method.distance,
        List.of(
            count("optimal"),
            number("mean_percent").labelled("mean %"),
            number("largest_percent").labelled("largest %")));
  }

  private Table spreads(
      String name,
      String title,
      Function<MethodDigest, Spread> measure,
      List<Heading> zerosMeanMost) {
    return table(
        name,
        title,
        true,
        Stream.concat(Stream.of(METHOD, INSTANCES), zerosMeanMost.stream()).toList(),
        part.methods().stream()
            .filter(method -> measure.apply(part.method(method)).count() > 0)
            .map(
                method -> {
                  Spread spread = measure.apply(part.method(method));
                  return row(method, spread.count(), spread.zeros(), spread.mean(), spread.most());
                }));
  }

  private Table pairs() {
    return table(
        "pairs",
        "Method against method",
        true,
        List.of(
            METHOD,
            text("against"),
            text("measure"),
            count("wins"),
            count("ties"),
            count("losses")),
        digest.duels.values().stream()
            .map(
                duel ->
                    row(
                        duel.first(),
                        duel.second(),
                        duel.measure(),
                        duel.wins(),
                        duel.ties(),
                        duel.losses())));
  }

  private Table costs() {
    return table(
        "costs",
        "Costs against known optima",
        false,
        List.of(
            text("instance"),
            METHOD,
            number("optimum"),
            number("best_cost"),
            number("distance_percent").labelled("distance %")),
        digest.sample.stream()
            .filter(sample -> sample.optimum() != null)
            .sorted(Comparator.comparing(Sample::instance))
            .flatMap(
                sample ->
                    sample.methods().entrySet().stream()
                        .map(
                            method ->
                                row(
                                    sample.instance(),
                                    method.getKey(),
                                    sample.optimum(),
                                    method.getValue().cost(),
                                    method.getValue().distance()))));
  }

  private String theirs(String label) {
    return label + " (" + published.label() + ")";
  }

  private Table table(
      String name,
      String title,
      boolean isFeatured,
      List<Heading> headings,
      Stream<List<@Nullable Object>> rows) {
    List<List<@Nullable Object>> listed = rows.toList();
    return new Table(
        name, part.name(), title, isFeatured && !listed.isEmpty(), headings, listed, null);
  }

  private static List<@Nullable Object> row(@Nullable Object... cells) {
    return new ArrayList<>(Arrays.asList(cells));
  }

  private static Heading text(String name) {
    return Heading.of(name, Field.Type.TEXT);
  }

  private static Heading count(String name) {
    return Heading.of(name, Field.Type.LONG);
  }

  private static Heading number(String name) {
    return Heading.of(name, Field.Type.DOUBLE);
  }
}

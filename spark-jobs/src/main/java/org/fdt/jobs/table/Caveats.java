package org.fdt.jobs.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.plan.Coverage;
import org.fdt.jobs.store.Recheck;
import org.fdt.jobs.text.Phrases;

/** The sentences that keep an experiment's figures from being read as more than is proved. */
public final class Caveats {
  private Caveats() {}

  /** What the factors are, where they are not plain gaps of the instances as they stand. */
  public static List<String> ofFactors(Summary.Part part) {
    List<String> lines = new ArrayList<>();
    if (!part.records().isEmpty()
        || (part.experiment().searches() && !part.worstModels().isEmpty())) {
      lines.add(
          "A record is the best that the search found. Worse instances of its size may exist.");
    }
    List<String> rules = part.experiment().rules();
    if (CostRules.has(rules, CostRules.COMPLEMENTED) && part.digest().problems.contains("binary")) {
      lines.add(
          "The rule complemented holds: where a 0/1 program wants a variable x to be large, 1 - x"
              + " stands in its place. The gap is then that of the complemented model, and not the"
              + " ratio of the two optima as written.");
    }
    if (CostRules.has(rules, CostRules.LITERAL) && !part.digest().isOnGraphs()) {
      lines.add(
          "The rule literal holds: a model keeps the sense that it is written in even if its"
              + " objective is negated, and indices are compared as they are spelt.");
    }
    Recheck recheck = part.coverage().recheck();
    if (recheck != null && recheck.labelled() != null) {
      lines.add(
          "The model depends on how the vertices are numbered: %s. Each graph was tried in one labelling only, so no gap is called the largest. If some vertices have a role of their own, name them with marks. If the gap does not depend on the numbers, set labels = irrelevant."
              .formatted(recheck.labelled()));
    }
    if (part.hasRequiredEdges()) {
      lines.add(
          "A required edge stands for a path of 1-edges, so each gap is meant "
              + Phrases.LIMIT_OF_PATHS
              + ".");
    }
    if (part.digest().onlyWithinTarget() > 0) {
      lines.add(
          "At %s of %s the gap is only known to be at most the target %s: their factors, in buckets and means too, are upper bounds and not gaps."
              .formatted(
                  Table.show(part.digest().onlyWithinTarget()),
                  Phrases.count(part.digest().instances(), "instance"),
                  part.experiment().target()));
    }
    return lines;
  }

  /** Why it cannot be told whether the rows are all there. */
  public static List<String> ofListing(Coverage coverage) {
    List<String> lines = new ArrayList<>();
    if (coverage.disagreement() != null) {
      lines.add(
          "The stored plan disagrees with the config: "
              + coverage.disagreement()
              + ". A sweep with --retry plans afresh.");
    }
    if (coverage.doubt() != null) {
      lines.add(
          "The instances cannot be listed afresh, so no size is known to be complete: "
              + coverage.doubt()
              + ".");
    }
    Recheck recheck = coverage.recheck();
    if (recheck != null && recheck.stale() != null) {
      lines.add(
          "The rows are stale, and no size is complete: the program no longer writes their models ("
              + recheck.stale()
              + ").");
    } else if (coverage.missing(count -> true) == 0
        && coverage.counts().stream()
            .anyMatch(count -> count.answered() > 0 && !coverage.isCurrent(count.size()))) {
      lines.add(
          "The rows have not all been compared with the models that the program writes now, so they"
              + " are not known to be complete. A sweep compares them.");
    }
    if (!coverage.unfinished().isEmpty()) {
      lines.add(
          "The list of instances is unfinished for "
              + String.join(", ", coverage.unfinished())
              + ", and a sweep carries on with it.");
    }
    if (!coverage.unlistedSizes().isEmpty()) {
      lines.add(
          "Sizes that the latest config leaves out are not known to be complete: "
              + coverage.unlistedSizes().stream().map(String::valueOf).collect(joining(", "))
              + ".");
    }
    return lines;
  }

  /** All that a table or figure needs when it stands alone. */
  public static List<String> all(Summary.Part part) {
    List<String> lines = new ArrayList<>(ofFactors(part));
    if (!part.isFinished()) {
      lines.add("The experiment is not known to be complete: its figures are of the rows so far.");
    }
    return lines;
  }

  /** "largest factor", or the same with "so far" unless the experiment is finished. */
  public static String largestFactor(Summary.Part part) {
    return part.isFinished() ? "largest factor" : "largest factor so far";
  }
}

package org.fdt.jobs.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.plan.Coverage;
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
    if (part.digest().models.complemented() > 0) {
      lines.add(
          "For %s the gap is that of the complemented model, and not the ratio of the two optima as written, which over = [all] gives."
              .formatted(Phrases.count(part.digest().models.complemented(), "model")));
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

package org.fdt.jobs.table;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.Status;
import org.fdt.jobs.digest.Digest;
import org.fdt.jobs.digest.Mention;
import org.fdt.jobs.digest.Summary;
import org.fdt.model.Rational;

/** A study's findings in sentences. They are plain text, and may hold users' names. */
public final class Headlines {
  private static final int LONGEST_FRACTION = 24;

  private Headlines() {}

  /** The points that are proved to be above their experiment's target. */
  public static List<String> counterexamples(Summary summary) {
    List<String> lines = new ArrayList<>();
    for (Summary.Part part : summary.parts()) {
      Digest digest = part.digest();
      if (digest.counterexampleCount() > 0) {
        lines.add(
            "Counterexample in %s: the exact gap is above the target %s at %s. The largest: %s."
                .formatted(
                    part.name(),
                    part.experiment().target(),
                    count(digest.counterexampleCount(), "instance"),
                    digest.counterexamples.stream()
                        .limit(3)
                        .map(point -> point.instance() + " has " + factor(point.factor()))
                        .collect(joining(", "))));
      }
    }
    return lines;
  }

  /** What an experiment proves, and what it lacks. */
  public static List<String> of(Summary.Part part) {
    Digest digest = part.digest();
    List<String> lines = new ArrayList<>();
    lines.add(count(digest.instances(), "instance") + " of " + part.experiment().family() + ".");
    digest
        .peak()
        .ifPresent(
            peak ->
                lines.add(
                    "The largest %s is %s, at %s%s%s."
                        .formatted(
                            digest.tight() == digest.certified() ? "exact gap" : "certified factor",
                            factor(peak.factor()),
                            digest.worst.first().instance(),
                            peak.instances() > 1
                                ? " and " + Table.show(peak.instances() - 1) + " more"
                                : "",
                            digest.certified() < digest.instances()
                                ? ", among the "
                                    + Table.show(digest.certified())
                                    + " that have a factor"
                                : "")));
    Rational target = part.experiment().target();
    if (target != null && digest.peak().isPresent() && digest.counterexampleCount() == 0) {
      boolean holds =
          digest.peak().get().factor().compareTo(target) <= 0
              && digest.certified() == digest.instances()
              && part.missing(method -> true) == 0;
      lines.add(
          "The target "
              + target
              + (holds
                  ? " holds at every instance."
                  : " is not refuted, and not yet proved at every instance."));
    }
    long unbounded = rows(part, Status.UNBOUNDED_GAP);
    if (unbounded > 0) {
      lines.add("An infinite gap is proved in " + count(unbounded, "row") + ".");
    }
    lines.add(shortfall(part).orElse("Nothing failed or is missing."));
    return lines;
  }

  /** What failed or is missing, if anything. */
  public static Optional<String> shortfall(Summary.Part part) {
    List<String> items = new ArrayList<>();
    Stream.of(Status.values())
        .filter(status -> !status.isAnswer() && rows(part, status) > 0)
        .forEach(status -> items.add(Table.show(rows(part, status)) + " " + status.label()));
    long missing = part.missing(method -> true);
    if (missing > 0) {
      items.add(Table.show(missing) + " missing");
    }
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of("Rows without an answer: " + String.join(", ", items) + ".");
  }

  public static String failure(Mention row) {
    return row.instance() + ", " + row.method() + ": " + row.status() + ": " + row.message();
  }

  /** A factor with its decimal. One that is too long to read is rounded up. */
  public static String factor(Rational factor) {
    if (factor.isInteger()) {
      return factor.toString();
    }
    boolean isLong = factor.toString().length() > LONGEST_FRACTION;
    BigDecimal decimal =
        new BigDecimal(factor.numerator())
            .divide(
                new BigDecimal(factor.denominator()),
                isLong ? 6 : 4,
                isLong ? RoundingMode.CEILING : RoundingMode.HALF_UP);
    return isLong
        ? decimal + " (rounded up)"
        : factor + " (" + decimal.stripTrailingZeros().toPlainString() + ")";
  }

  public static String count(long count, String noun) {
    return Table.show(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static long rows(Summary.Part part, Status status) {
    return part.digest().methods.values().stream()
        .mapToLong(method -> method.total().count(status))
        .sum();
  }
}

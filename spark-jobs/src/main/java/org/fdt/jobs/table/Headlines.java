package org.fdt.jobs.table;

import static java.util.stream.Collectors.joining;
import static org.fdt.jobs.text.Phrases.count;
import static org.fdt.jobs.text.Phrases.factor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.Gap;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.internal.question.rules.QuestionKeys;
import org.fdt.jobs.config.Published;
import org.fdt.jobs.digest.CitedRow;
import org.fdt.jobs.digest.Digest;
import org.fdt.jobs.digest.LargestFactor;
import org.fdt.jobs.digest.ModelGap;
import org.fdt.jobs.digest.SearchRecord;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.subject.Subject;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.spi.Search;

/** A study's findings in sentences. They are plain text, and may hold users' names. */
public final class Headlines {
  private Headlines() {}

  /** What leads everything: gaps above all that is known, and then those above a target. */
  public static List<String> alerts(Summary summary) {
    Stream<String> counterexamples =
        summary.parts().stream()
            .filter(part -> part.digest().counterexampleCount() > 0)
            .map(Headlines::counterexamples);
    return Stream.concat(summary.parts().stream().flatMap(Headlines::news), counterexamples)
        .toList();
  }

  private static Stream<String> news(Summary.Part part) {
    List<String> lines = new ArrayList<>();
    for (Search search : Domains.searchSpaces().values()) {
      CitedRow row = part.digest().largestGaps.get(search.label());
      Search.Landmark known = search.landmark();
      if (row != null && row.factor().compareTo(known.gap()) > 0) {
        String found =
            "the exact gap at the point of " + row.instance() + " is " + factor(row.factor());
        lines.add(
            "News in %s: %s, above the %s %s for %s. Run verify before you cite it."
                .formatted(part.name(), found, known.name(), known.gap(), search.label()));
      }
    }
    Published published = part.experiment().published();
    if (published != null) {
      part.digest()
          .models
          .sizes
          .forEach(
              (size, models) -> {
                Rational known = published.largestBy(Subject.WHOLE_MODEL_METHOD, size);
                Rational gap = models.worst().gap();
                if (known != null && gap != null && gap.compareTo(known) > 0) {
                  lines.add(
                      "News in %s: the gap of %s is at least %s, above the published %s for the size %s (%s). Run verify before you cite it."
                          .formatted(
                              part.name(),
                              models.worst().instance(),
                              Phrases.lowerBound(gap),
                              known,
                              size,
                              published.label()));
                }
              });
    }
    return lines.stream();
  }

  private static String counterexamples(Summary.Part part) {
    String where =
        count(part.digest().counterexampleCount(), "instance")
            + (part.hasRequiredEdges() ? ", " + Phrases.LIMIT_OF_PATHS : "");
    String some =
        part.digest().counterexamples.stream()
            .limit(3)
            .map(point -> point.instance() + " has " + factor(point.factor()))
            .collect(joining(", ", part.hasMaximum() ? "The largest: " : "Among them: ", "."));
    return "Counterexample in %s: the exact gap at a point is above the target %s at %s. %s"
        .formatted(part.name(), part.experiment().target(), where, some);
  }

  /** What an experiment proves, and what it lacks. */
  public static List<String> of(Summary.Part part) {
    Digest digest = part.digest();
    List<String> lines = answer(part);
    lines.add(
        count(digest.instances(), part.experiment().searches() ? "chain" : "instance")
            + " of "
            + part.experiment().family()
            + part.search()
                .map(one -> " for " + one.label())
                .orElse(Phrases.forProblems(digest.problems))
            + ".");
    List<String> rules = part.experiment().rules();
    if (!rules.isEmpty() && !CostRules.has(rules, CostRules.COMPLEMENTED) && !digest.isOnGraphs()) {
      lines.add(
          "Gaps are over "
              + Phrases.costs(rules)
              + (part.experiment().parameters().containsKey(QuestionKeys.FORMULATION)
                  ? ", within the formulation's own rules."
                  : "."));
    }
    if (part.experiment().rounds() > 0) {
      lines.add("Each model is lifted by " + Phrases.lift(part.experiment().rounds()) + ".");
    }
    part.experiment()
        .against()
        .ifPresent(
            second ->
                lines.add(
                    "Each gap is the ratio of two LP values, against "
                        + Text.quote(second)
                        + ". Where it is at most 1, the first relaxation is at least as strong."));
    long unbounded = rows(part, Status.UNBOUNDED_GAP);
    if (unbounded > 0) {
      lines.add("An infinite gap is proved in " + count(unbounded, "row") + ".");
    }
    Rational target = part.experiment().target();
    Rational most = digest.largest().map(LargestFactor::factor).orElse(null);
    if (target != null && most != null && digest.counterexampleCount() == 0 && unbounded == 0) {
      boolean holds =
          !part.experiment().searches() && part.hasMaximum() && most.compareTo(target) <= 0;
      String verdict = holds ? "holds" : "is not refuted, and not yet proved";
      lines.add("The target %s %s at every instance's point.".formatted(target, verdict));
    }

    lines.addAll(Caveats.ofFactors(part));
    List<String> shortfalls = shortfalls(part);
    lines.addAll(shortfalls.isEmpty() ? List.of("Nothing failed or is missing.") : shortfalls);
    return lines;
  }

  /** The gaps of whole models, and then those at single points unless they say the same. */
  private static List<String> answer(Summary.Part part) {
    List<String> lines = new ArrayList<>(GapTables.sentences(part.gaps()));
    boolean areAllPoints =
        !part.gaps().isEmpty()
            && part.digest().instances() <= part.gaps().stream().mapToLong(ModelGap::points).sum();
    if (!areAllPoints
        || part.gaps().stream().anyMatch(model -> model.status() == Gap.Kind.LOWER_BOUND)) {
      lines.addAll(0, new ModelTables(part).sentences());
    }
    Optional<Search> space = part.search();
    if (space.isPresent()) {
      part.records().stream()
          .max(Comparator.comparing(SearchRecord::gap))
          .ifPresent(record -> lines.add(best(record, space.get())));
    } else if (!areAllPoints) {
      part.digest().largest().ifPresent(largest -> lines.add(largest(part, largest)));
    }
    return lines;
  }

  private static String best(SearchRecord record, Search space) {
    return "The best exact gap found at a point is %s, with %s %s; the %s is %s."
        .formatted(
            factor(record.gap()),
            record.size(),
            space.unit(),
            space.landmark().name(),
            space.landmark().gap());
  }

  private static String largest(Summary.Part part, LargestFactor largest) {
    Digest digest = part.digest();
    String measure =
        digest.tight() == digest.certified()
            ? "exact gap at a point"
            : "certified factor at a point";
    String value =
        factor(largest.factor())
            + ", at "
            + digest.worst.first().instance()
            + (largest.instances() > 1
                ? " and " + Table.show(largest.instances() - 1) + " more"
                : "");
    return (part.hasMaximum()
            ? "The largest %s is %s.".formatted(measure, value)
            : "Among the %s with a factor, the %s reaches %s. Others may be higher."
                .formatted(count(digest.certified(), "instance"), measure, value))
        + (digest.isOnGraphs() || digest.problems.isEmpty()
            ? ""
            : " That is about one point of each model, and a whole model's gap may be higher.");
  }

  /** What failed, is missing or cannot be told, if anything. */
  public static List<String> shortfalls(Summary.Part part) {
    List<String> items = new ArrayList<>();
    Stream.of(Status.values())
        .filter(status -> !status.isAnswer() && rows(part, status) > 0)
        .forEach(status -> items.add(Table.show(rows(part, status)) + " " + status.label()));
    long missing = part.missing(method -> true);
    if (missing > 0) {
      items.add(Table.show(missing) + " missing");
    }
    List<String> lines = new ArrayList<>();
    if (!items.isEmpty()) {
      lines.add("Rows without an answer: " + String.join(", ", items) + ".");
    }
    lines.addAll(Caveats.ofListing(part.coverage()));
    return lines;
  }

  public static String failure(CitedRow row) {
    return row.instance() + ", " + row.method() + ": " + row.status() + ": " + row.message();
  }

  private static long rows(Summary.Part part, Status status) {
    return part.digest().methods.values().stream()
        .mapToLong(method -> method.total().count(status))
        .sum();
  }
}

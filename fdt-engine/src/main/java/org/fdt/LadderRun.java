package org.fdt;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdt.internal.cuts.Cut;
import org.fdt.internal.cuts.CutImages;
import org.fdt.internal.cuts.CutProver;
import org.fdt.internal.gap.GapReport;
import org.fdt.internal.gap.GapRun;
import org.fdt.internal.gap.ModelSymmetries;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Symmetries;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** Finds a model's gap, adds what is missing, and starts again. */
final class LadderRun {
  /** All images of one inequality may have so many terms, which take some 15 MB in an LP file. */
  private static final int MOST_TERMS = 1_000_000;

  /** A gap may take all the time once no more than one part in so many is left. */
  private static final int LAST_SHARE = 8;

  private final Question first;
  private final Options options;
  private final Budget budget;
  private final Consumer<Ladder> progress;
  private final List<Ladder.Step> steps = new ArrayList<>();
  private Question model;

  /** They keep the solutions, so they still serve if the model grows too large to look for any. */
  private @Nullable Symmetries symmetries;

  LadderRun(Question model, Options options, Consumer<Ladder> progress) {
    this.model = model;
    this.options = options;
    this.progress = progress;
    budget = Budget.of(options.timeLimit());
    first = model;
  }

  Ladder run(int rounds) {
    while (true) {
      GapReport report = settle(steps.size() == rounds);
      Gap gap = new Gap(model, report);
      WorstPoint worst = report.worst();
      if (gap.status() == Gap.Kind.INFEASIBLE) {
        return ladder(gap, "the model has no integer solution");
      }
      if (worst == null || !showsGap(report)) {
        return ladder(
            gap, gap.status() == Gap.Kind.EXACT ? "" : obstacle("no worse point could be proved"));
      }
      if (steps.size() == rounds) {
        return ladder(gap, "the limit on the rounds was reached");
      }
      try {
        Optional<Ladder> end = climb(gap, worst);
        if (end.isPresent()) {
          return end.get();
        }
      } catch (Budget.Exhausted e) {
        return ladder(gap, obstacle(String.valueOf(e.getMessage())));
      }
    }
  }

  /** Once it has a point to cut off, a gap leaves half of the time to the later rounds. */
  private GapReport settle(boolean isLast) {
    Duration left = budget.remaining();
    boolean takesAll = isLast || left.compareTo(options.timeLimit().dividedBy(LAST_SHARE)) <= 0;
    Budget share = Budget.of(takesAll ? left : left.dividedBy(2));
    GapReport report =
        GapRun.onAllCores(
            model,
            options.withTimeLimit(left).run,
            soFar -> {
              progress.accept(ladder(new Gap(model, soFar), ""));
              return !share.remaining().isZero() || !showsGap(soFar);
            });
    // An earlier round has found a solution, so the gap is at least 1 however little time is left.
    return steps.isEmpty() ? report : report.withSolution();
  }

  private static boolean showsGap(GapReport report) {
    return report.worst() != null && report.worst().showsGap();
  }

  /** Adds a step, or else gives the end of the ladder. */
  private Optional<Ladder> climb(Gap gap, WorstPoint worst) {
    Inequality missing = missing(worst).orElse(null);
    if (missing == null) {
      return Optional.of(ladder(gap, "no tree of cases proves the missing inequality"));
    }
    Cut cut = missing.cut();
    Optional<Symmetries> group = symmetries(model.definition());
    BigInteger count =
        group
            .map(found -> found.new Namer(budget::check).orbitOf(cut.coefficients()).size())
            .orElse(BigInteger.ONE);
    if (count.compareTo(BigInteger.valueOf(MOST_TERMS / cut.terms())) > 0) {
      String why =
          String.format(
              Locale.ROOT,
              "the missing inequality has %,d images, which are too many to write",
              count);
      return Optional.of(new Ladder(steps, model, gap, Optional.of(missing), why));
    }
    CutImages images =
        new CutImages(
            cut,
            group.map(Symmetries::generators).orElse(List.of()),
            "cut" + (steps.size() + 1) + "_",
            budget);
    steps.add(new Ladder.Step(gap, missing, images));
    MixedModel old = model.model();
    List<Row> rows = Stream.concat(old.rows().stream(), images.rows().stream()).toList();
    Instance stronger =
        old.withRows(rows, old.cuts())
            .over()
            .over(model.rules())
            .withCuts(model.cuts())
            .withName(model.name());
    model = Question.of(model.against().map(stronger::against).orElse(stronger));
    return Optional.empty();
  }

  /** The inequality, with a certificate about the first model, unless no tree can be had. */
  private Optional<Inequality> missing(WorstPoint worst) {
    Inequality found = Inequality.at(worst, first, Budget.of(budget.remaining().dividedBy(2)));
    return found.certificate().problem().equals(first.definition().problem())
        ? Optional.of(found)
        : new CutProver(first.definition(), worst.solutions().get(0))
            .prove(found.cut(), budget)
            .map(found::provedBy);
  }

  private Optional<Symmetries> symmetries(GapDefinition definition) {
    if (options.run.usesSymmetry() && !definition.isOwn()) {
      ModelSymmetries.find(
              definition, new EnumerationLimits(budget::check, EnumerationLimits.bytesForOneTask()))
          .ifPresent(graph -> symmetries = graph.symmetries());
    }
    return Optional.ofNullable(symmetries);
  }

  private String obstacle(String otherwise) {
    return Thread.currentThread().isInterrupted()
        ? "the run was interrupted"
        : budget.remaining().isZero() ? "the time limit was reached" : otherwise;
  }

  private Ladder ladder(Gap gap, String message) {
    return new Ladder(steps, model, gap, Optional.empty(), message);
  }
}

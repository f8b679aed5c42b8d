package org.fdt.internal.point.columns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.branchandbound.OwnRatio;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.point.branchandbound.TreeSearch;
import org.fdt.internal.point.branchandbound.Trial;
import org.fdt.internal.point.branchandbound.WorstCase;
import org.fdt.internal.point.projection.ProjectedSearch;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * Finds the gap at one point of a model, and proves it. It starts from nothing, so the same point
 * always gets the same certificate.
 */
public final class PointProver {
  private final GapDefinition definition;
  private final List<Rational> point;
  private final BitSet offSupport;
  private final Budget budget;
  private final Decomposer decomposer;
  private final TreeSearch search;

  private PointProver(GapDefinition definition, List<Rational> point, Budget budget) {
    this.definition = definition;
    this.point = point;
    this.budget = budget;
    offSupport = definition.offSupport(point);
    decomposer = new Decomposer(definition);
    search = decomposer.search();
  }

  /**
   * The exact gap at a point of the relaxation, or a factor that is at most the target. If time
   * runs out, it is the best factor so far.
   *
   * @throws Budget.Exhausted if time runs out before there is any
   */
  public static PointBound at(
      GapDefinition definition, List<Rational> point, @Nullable Rational target, Budget budget) {
    return definition.isOwn()
        ? OwnRatio.at(definition, point, soFar -> {}, budget)
        : new PointProver(definition, point, budget).gap(target);
  }

  private PointBound gap(@Nullable Rational target) {
    try (MasterLp master = decomposer.master(point, offSupport, budget)) {
      try {
        return estimate(master, target).orElseGet(() -> exactly(master));
      } catch (Budget.Exhausted e) {
        return master
            .mix(definition, point, any -> true)
            .map(mix -> upperBound(mix, PointBound.OUT_OF_TIME))
            .orElseThrow(() -> e);
      } catch (TreeSearch.NoTree e) {
        String why = String.valueOf(e.getMessage());
        return master
            .mix(definition, point, any -> true)
            .map(mix -> upperBound(mix, why))
            .orElse(PointBound.without(Status.FAILED, why));
      }
    }
  }

  /** The answer that floating point finds, if its fractions can be guessed. */
  private Optional<PointBound> estimate(MasterLp master, @Nullable Rational target) {
    try {
      startFromProjection(target);
      if (target != null
          && decomposer.reaches(
              target.doubleValue() + Tolerance.EQUAL, master, offSupport, budget)) {
        Optional<ConvexCombination> within =
            master.mix(definition, point, factor -> factor.compareTo(target) <= 0);
        if (within.isPresent()) {
          return within.map(mix -> upperBound(mix, ""));
        }
      }
      decomposer.reaches(0, master, offSupport, budget);
    } catch (IllConditioned e) {
      return Optional.empty();
    }
    List<Rational> costs =
        Fractions.guess(decomposer.costs(master))
            .filter(guess -> ConeRows.holds(definition.cone(), guess))
            .orElse(null);
    Rational factor = Fractions.guess(master.factor()).map(guess -> guess.get(0)).orElse(null);
    ConvexCombination mix =
        factor == null || master.isCapped()
            ? null
            : master.mix(definition, point, factor::equals).orElse(null);

    if (costs == null || mix == null || Rational.dot(costs, point).signum() == 0) {
      return Optional.empty();
    }
    WorstCase claim = worstCase(costs, factor);
    Trial trial = claim.decide(search, budget);
    return trial.better() != null ? Optional.empty() : Optional.of(tight(mix, claim, trial));
  }

  /**
   * Where the search is much faster without the auxiliaries, it finds most of the solutions first.
   */
  private void startFromProjection(@Nullable Rational target) {
    ProjectedSearch.of(definition)
        .ifPresent(
            small -> {
              Decomposer first = new Decomposer(small.definition(), small.search());
              first.estimate(
                  small.project(point), target == null ? 0 : target.doubleValue(), budget);
              first
                  .solutions()
                  .forEach(one -> small.lift(one, budget).ifPresent(decomposer::offer));
            });
  }

  /** Column generation in exact arithmetic, from the columns that floating point has used. */
  private PointBound exactly(MasterLp estimate) {
    BitSet routable = estimate.routable();
    List<SolutionColumn> known = new ArrayList<>(estimate.used(SolutionColumn.class));
    if (known.isEmpty()) {
      ConeRows.Routed<?> anyPaths =
          decomposer.cone().routed(Collections.nCopies(point.size(), Rational.ONE), routable);
      search
          .anySolution(budget)
          .ifPresent(some -> known.add(SolutionColumn.of(some, routable, anyPaths)));
    }
    if (known.isEmpty()) {
      return PointBound.INFEASIBLE;
    }
    SolutionColumn first = known.remove(0);
    ExactMaster master = new ExactMaster(definition, point, routable, first, budget);
    known.forEach(master::add);
    estimate.used(ConeRows.ConeRow.class).forEach(master::add);
    while (master.solve()) {
      ConeRows.Routed<List<Rational>> routed = decomposer.cone().routed(master.costs(), routable);
      routed.broken().forEach(master::add);
      if (routed.broken().isEmpty()) {
        ConvexCombination mix = master.mix();
        WorstCase claim = worstCase(routed.costs(), mix.factor(point).orElse(null));
        Solution better = claim.refutation(search, budget).orElse(null);
        if (better == null) {
          Trial trial = claim.decide(search, budget);
          better = trial.better();
          if (better == null) {
            return claim.factor() == null
                ? claim.alone(first.solution(), trial, null)
                : tight(mix, claim, trial);
          }
        }
        master.add(SolutionColumn.of(better, routable, routed));
      }
    }
    return upperBound(master.mix(), PointBound.EVERY_FACTOR_HOLDS);
  }

  /**
   * The claim under costs that make the optimum 1. A barred variable gets at least that cost, which
   * is enough for an integer. If a continuous one needs more, the solution that shows it raises the
   * cost in the next round.
   */
  private WorstCase worstCase(List<Rational> costs, @Nullable Rational factor) {
    List<Rational> padded = new ArrayList<>(costs);
    BitSet barred = definition.barred(offSupport);
    // Costs that rules tie together stay in the cone if they rise by costs that are in it.
    List<Rational> rise =
        barred.stream().anyMatch(definition::isTied)
            ? Fractions.toIntegers(ConeRows.widest(definition.cone(), costs.size()))
            : List.of();
    barred.stream()
        .forEach(
            i ->
                padded.set(
                    i,
                    definition.isTied(i)
                        ? costs.get(i).add(rise.get(i))
                        : costs.get(i).max(Rational.ONE)));
    return WorstCase.of(definition, point, padded, factor);
  }

  private PointBound tight(ConvexCombination mix, WorstCase claim, Trial trial) {
    return claim.with(mix.terms(), mix.multipliers(requireNonNull(claim.factor())), trial, null);
  }

  private PointBound upperBound(ConvexCombination mix, String remark) {
    Rational factor = mix.factor(point).orElseThrow();
    return PointBound.checked(definition, point, factor, mix.terms(), mix.multipliers(factor))
        .remarking(remark);
  }
}

package org.fdt.internal.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.certificate.Proof;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.point.branchandbound.TreeSearch;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.model.Budget;
import org.fdt.model.CostCone;
import org.fdt.model.Rational;

/**
 * Improves the inequality that a point's worst costs are. The point breaks the result by as large a
 * ratio, and no other valid inequality with that bound and with coefficients in the cone is at
 * least as good in every coefficient. Among such inequalities, it looks for one with few terms.
 */
public final class StrongestCut {
  /** The search for fewer terms ends after so many steps, and so at the same place everywhere. */
  private static final long STEPS_FOR_FEWER_TERMS = 100_000;

  private static final Comparator<Cut> SIMPLEST_FIRST =
      Comparator.comparing(Cut::terms).thenComparing(Cut::bound);

  private final Cut start;
  private final GapDefinition definition;
  private final CutProver prover;
  private final List<Solution> known = new ArrayList<>();
  private final Budget budget;

  /** The variables whose coefficients cannot be improved without end. */
  private List<Integer> bounded;

  /**
   * An inequality, and the certificate that every solution obeys it.
   *
   * @param isStrongest false if time ran out before every coefficient had its turn
   */
  public record Proved(Cut cut, Proof certificate, boolean isStrongest) {}

  private StrongestCut(Cut start, List<List<Rational>> solutions, Budget budget) {
    this.start = start;
    this.budget = budget;
    definition = start.definition();
    bounded = definition.cone().costed();
    prover = new CutProver(definition, solutions.get(0));
    solutions.forEach(values -> known.add(Solution.of(definition, values)));
  }

  /**
   * The improved inequality, unless time runs out or no tree can be had.
   *
   * @param start a valid inequality
   * @param solutions at least one. Those of the point's decomposition help most.
   */
  public static Optional<Proved> from(Cut start, List<List<Rational>> solutions, Budget budget) {
    try {
      return start.definition().isSmall()
          ? new StrongestCut(start, solutions, budget).find()
          : Optional.empty();
    } catch (Budget.Exhausted | TreeSearch.NoTree e) {
      return Optional.empty();
    }
  }

  private Optional<Proved> find() {
    if (definition.isOwn()) {
      return asItIs(start);
    }
    if (definition.model().maximizes()) {
      List<Rational> idle = worthlessCosts();
      if (Rational.dot(idle, start.point()).signum() > 0) {
        return asItIs(Cut.of(definition, start.point(), idle, Rational.ZERO));
      }
      bounded = bounded.stream().filter(i -> idle.get(i).signum() == 0).toList();
    }
    DeepCuts cuts = new DeepCuts(start, prover.search());
    known.forEach(cuts::add);
    Optional<Proved> first;
    do {
      first = lifted(cuts);
    } while (first.isEmpty());
    return first.map(found -> found.isStrongest ? withFewerTerms(found, cuts) : found);
  }

  private Optional<Proved> asItIs(Cut valid) {
    return prover.prove(valid, budget).map(certificate -> new Proved(valid, certificate, true));
  }

  /** The proof of a candidate. If a solution breaks it, later candidates hold for that solution. */
  private Optional<Proved> tried(Cut cut, boolean isStrongest, DeepCuts cuts) {
    return prover.decide(cut, cuts::add, budget).map(proof -> new Proved(cut, proof, isStrongest));
  }

  /**
   * Costs under which every solution is worth 0, and which are positive wherever such costs can be.
   * Any multiple of them can be added to a valid inequality.
   */
  private List<Rational> worthlessCosts() {
    List<Integer> unused = new ArrayList<>(definition.cone().costed());
    while (true) {
      known.forEach(solution -> unused.removeIf(i -> solution.values().get(i).signum() > 0));
      List<Rational> costs =
          new ArrayList<>(Collections.nCopies(definition.variables(), Rational.ZERO));
      unused.forEach(i -> costs.set(i, Rational.of(-1)));
      Solution user =
          unused.isEmpty() ? null : prover.search().prove(costs, Rational.ZERO, budget).better();
      if (user == null) {
        CostCone cone = definition.cone();
        return ConeRows.widest(new CostCone(unused, cone.rules(), cone.arcs()), costs.size());
      }
      known.add(user);
    }
  }

  /**
   * The start, with each coefficient improved in turn. A third of the time is kept for the proof.
   */
  private Optional<Proved> lifted(DeepCuts cuts) {
    Budget share = Budget.of(budget.remaining().dividedBy(3).multipliedBy(2));
    List<Rational> coefficients =
        start.coefficients().stream().map(one -> one.divide(start.bound())).toList();
    boolean isFinished = true;
    try {
      for (int variable : bounded) {
        coefficients = cuts.improve(coefficients, variable, share);
      }
    } catch (Budget.Exhausted e) {
      isFinished = false;
    }
    return tried(Cut.of(definition, start.point(), coefficients, Rational.ONE), isFinished, cuts);
  }

  private Proved withFewerTerms(Proved first, DeepCuts cuts) {
    try {
      while (true) {
        Cut sparse = new Thinning(cuts, first.cut).sparsest();
        Optional<Proved> proved =
            sparse.equals(first.cut) ? Optional.of(first) : tried(sparse, true, cuts);
        if (proved.isPresent()) {
          return proved.get();
        }
      }
    } catch (Budget.Exhausted | TreeSearch.NoTree e) {
      return first;
    }
  }

  /**
   * Branch and bound on the number of terms. A sparser inequality lacks some term of the one at
   * hand, so each of those is tried as the first that it lacks.
   */
  private final class Thinning {
    private final DeepCuts cuts;
    private final Budget work = Budget.of(budget.remaining(), STEPS_FOR_FEWER_TERMS);
    private Cut best;

    Thinning(DeepCuts cuts, Cut first) {
      this.cuts = cuts;
      best = first;
    }

    Cut sparsest() {
      BitSet absent = new BitSet();
      IntStream.range(0, definition.variables())
          .forEach(i -> absent.set(i, best.coefficients().get(i).signum() == 0));
      try {
        // The first may be a sum of others on the same variables, and have larger numbers than
        // they.
        without(absent);
        branch(best, new BitSet(), new BitSet());
      } catch (Budget.Exhausted e) {
        // The best so far will do.
      }
      return best;
    }

    private void branch(Cut cut, BitSet zeros, BitSet keptAbove) {
      BitSet kept = (BitSet) keptAbove.clone();
      for (int i = definition.variables() - 1; i >= 0; i--) {
        if (Math.max(1, kept.cardinality()) >= best.terms()) {
          return;
        }
        if (cut.coefficients().get(i).signum() != 0 && !zeros.get(i) && !kept.get(i)) {
          zeros.set(i);
          without(zeros).ifPresent(next -> branch(next, zeros, kept));
          zeros.clear(i);
          kept.set(i);
        }
      }
    }

    /**
     * Tries an inequality that cannot be improved, and that is 0 on some variables unless they
     * lift.
     */
    private Optional<Cut> without(BitSet zeros) {
      List<Rational> coefficients = cuts.lightest(zeros, work).orElse(null);
      if (coefficients == null) {
        return Optional.empty();
      }
      // When minimising, no coefficient of the lightest can fall.
      if (definition.model().maximizes()) {
        for (int variable : bounded.stream().sorted(Comparator.comparing(zeros::get)).toList()) {
          coefficients = cuts.improve(coefficients, variable, work);
        }
      }
      Cut cut = Cut.of(definition, start.point(), coefficients, Rational.ONE);
      best = SIMPLEST_FIRST.compare(cut, best) < 0 ? cut : best;
      return Optional.of(cut);
    }
  }
}

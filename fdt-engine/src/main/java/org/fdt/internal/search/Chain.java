package org.fdt.internal.search;

import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.fdt.internal.decomposition.Pricing;
import org.fdt.internal.solvers.Tolerance;
import org.fdt.model.Budget;

/**
 * Simulated annealing over a problem's points, scored by the exact gap. The threshold that a
 * candidate must pass is drawn before it is scored, so most are only shown to fall short of it.
 *
 * <p>What a chain meets depends on its random stream alone, and a longer chain starts as a shorter
 * one does.
 */
public final class Chain {
  private final SearchSpace space;
  private final int size;
  private final Random random;
  private final Budget budget;
  private final Consumer<Candidate> onScoring;
  private final ScoreCache memory = new ScoreCache();

  private Candidate current;
  private Score score = Score.NONE;
  private double height;

  private Candidate best;
  private double bestGap;
  private long steps;

  /**
   * Draws the first state, and scores it.
   *
   * @param onScoring is shown each candidate that is feasible, and is not ruled out from memory
   */
  public Chain(
      SearchSpace space, int size, Random random, Budget budget, Consumer<Candidate> onScoring) {
    this.space = space;
    this.size = size;
    this.random = random;
    this.budget = budget;
    this.onScoring = onScoring;
    current = draw();
    best = current;
    offer(current, Double.NEGATIVE_INFINITY);
  }

  /** Makes some more moves. */
  public void advance(int count) {
    budget.check();
    SearchSpace.Schedule schedule = space.schedule(size);
    double cooling = StrictMath.log(schedule.cold() / schedule.hot()) / schedule.round();
    for (int i = 0; i < count; i++) {
      long age = ++steps % schedule.round();
      if (age == 0) {
        offer(draw(), Double.NEGATIVE_INFINITY);
      } else {
        double temperature = schedule.hot() * StrictMath.exp(cooling * (double) age);
        double threshold = height + temperature * StrictMath.log(1 - random.nextDouble());
        current.neighbour(random).ifPresent(next -> offer(next, threshold));
      }
    }
  }

  private Candidate draw() {
    while (true) {
      budget.check();
      Candidate candidate = space.draw(size, random);
      if (candidate.point().isPresent()) {
        return candidate;
      }
    }
  }

  /** Moves to the candidate if its gap and bonus pass the threshold, and notes a new best. */
  private void offer(Candidate candidate, double threshold) {
    long key = candidate.key();
    double known = memory.bound(key);
    Optional<double[]> point = known <= threshold ? Optional.empty() : candidate.point();
    if (point.isEmpty()) {
      return;
    }
    onScoring.accept(candidate);
    double bonus = candidate.bonus();
    // A gap that is known needs no second proof, only the solutions for the next neighbours.
    boolean isKnown = memory.isExact(key);
    double goal =
        isKnown ? known - bonus + Tolerance.VIOLATED : Math.min(threshold - bonus, bestGap);
    double record = bestGap + Tolerance.VIOLATED;
    Score next;
    try (Pricing pricing = candidate.pricing(budget)) {
      next = score.next(point.get(), pricing, goal, record, budget);
    }
    if (!isKnown) {
      known = next.factor() + bonus;
      memory.put(key, known, next.isGap());
    }
    if (next.isGap() && next.factor() > record) {
      best = candidate;
      bestGap = next.factor();
    }
    if (known > threshold) {
      current = candidate;
      score = next;
      height = known;
    }
  }

  /** The first state met with the largest gap. */
  public Candidate best() {
    return best;
  }

  /** Its gap, in floating point. */
  public double bestGap() {
    return bestGap;
  }
}

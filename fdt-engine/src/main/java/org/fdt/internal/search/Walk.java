package org.fdt.internal.search;

import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Where a chain stands among the states of one size, and the best of them that it has met. The
 * threshold that a state must pass is known before it is scored, so most are only shown to fall
 * short of it.
 */
final class Walk<S extends State<S>> {
  private final ScoreCache memory;
  private final Budget budget;
  private final Consumer<S> onScoring;
  private Elite<S> elite;

  private @Nullable S current;
  private Score score = Score.NONE;

  /** The current state's gap and bonus. */
  private double height;

  private @Nullable S best;
  private double bestGap;

  Walk(ScoreCache memory, int places, Budget budget, Consumer<S> onScoring) {
    elite = new Elite<>(places);
    this.memory = memory;
    this.budget = budget;
    this.onScoring = onScoring;
  }

  /** Moves to a feasible state, however low it is. */
  void jump(S state) {
    best = best == null ? state : best;
    offer(state, Double.NEGATIVE_INFINITY);
  }

  /** Tries a neighbour of the current state, by Metropolis's rule. */
  void move(double temperature, Random random) {
    double threshold = height + temperature * StrictMath.log(1 - random.nextDouble());
    if (current != null) {
      current.neighbour(random).ifPresent(next -> offer(next, threshold));
    }
  }

  /** Moves to the state if its gap and bonus pass the threshold, and notes a new best. */
  void offer(S state, double threshold) {
    long key = state.key();
    double known = memory.bound(key);
    if (known <= threshold || !state.isFeasible()) {
      return;
    }
    onScoring.accept(state);
    double bonus = state.bonus();
    // A gap that is known needs no second proof, only the solutions for the next neighbours.
    boolean isKnown = memory.isExact(key);
    double goal =
        isKnown ? known - bonus + Tolerance.VIOLATED : Math.min(threshold - bonus, bestGap);
    double record = bestGap + Tolerance.VIOLATED;
    Score next =
        isKnown && !state.learnsFromScore()
            ? Score.of(known - bonus, true)
            : state.score(score, goal, record, budget);
    if (!isKnown) {
      known = next.factor() + bonus;
      memory.put(key, known, next.isGap());
    }
    if (next.isGap() && next.factor() > record) {
      best = state;
      bestGap = next.factor();
    }
    if (known > threshold) {
      current = state;
      score = next;
      height = known;
      elite.add(state, height);
    }
  }

  /** The highest states that it has stood on. */
  Elite<S> elite() {
    return elite;
  }

  /** Forgets those states, and keeps so many from now on. */
  void startElite(int places) {
    elite = new Elite<>(places);
  }

  /** The first state met with the largest gap. */
  Optional<S> best() {
    return Optional.ofNullable(best);
  }

  /** Its gap, in floating point. */
  double bestGap() {
    return bestGap;
  }
}

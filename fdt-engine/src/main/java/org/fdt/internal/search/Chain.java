package org.fdt.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdt.model.Budget;

/**
 * Simulated annealing over a problem's states, scored by the exact gap. It works in rounds. A plain
 * round cools from a random state of the full size. A growing round works up from the least size,
 * and starts each size from the best states of the two sizes below it.
 *
 * <p>What a chain meets depends on its random stream alone, and a longer chain starts as a shorter
 * one does.
 */
public final class Chain<S extends State<S>> {
  private static final int STEPS_BETWEEN_REPORTS = 64;

  /** The steps at each size of a growing round are cut into so many growths and coolings. */
  private static final int STAGES = 8;

  private final Space<S> space;
  private final Plan plan;
  private final Random random;
  private final Budget budget;
  private final ScoreCache memory;
  private final Walk<S> full;

  /** The walks of the smaller sizes, since the last plain round. */
  private final Map<Integer, Walk<S>> smaller = new HashMap<>();

  private Consumer<String> progress = text -> {};
  private int done;

  /**
   * What a chain is to do.
   *
   * @param steps how many moves it makes, at all sizes together
   * @param grows whether some rounds are growing ones
   */
  public record Plan(int size, int steps, boolean grows) {}

  /**
   * Prepares the chain.
   *
   * @param onScoring is shown each state of the full size that is feasible, and is not ruled out
   *     from memory
   */
  public Chain(Space<S> space, Plan plan, Random random, Budget budget, Consumer<S> onScoring) {
    this.space = space;
    this.plan = plan;
    this.random = random;
    this.budget = budget;
    memory = new ScoreCache(space.memoryBits());
    full = new Walk<>(memory, space.growth().places(), budget, onScoring);
  }

  /**
   * Runs the chain to its end.
   *
   * @param report is told how far it is, and its best gap, which is not yet proved
   * @return the first state of the full size that it met with the largest gap, if it met any
   */
  public Optional<S> run(Consumer<String> report) {
    progress = report;
    Space.Schedule schedule = space.schedule(plan.size);
    space.records(plan.size, random).forEach(full::jump);
    plainRound(schedule);
    for (int round = 1; (round == 1 || space.effort() < 1) && step(); round++) {
      int sincePlain = plan.grows ? round % (space.growth().rounds() + 1) : 0;
      space.beginRound(sincePlain);
      if (sincePlain > 0) {
        growingRound(schedule.round() - 1);
      } else {
        plainRound(schedule);
      }
    }
    return full.best();
  }

  /** The best gap so far, in floating point. */
  public double bestGap() {
    return full.bestGap();
  }

  /** Counts a step. False if none is left, or if nothing can be worse than the best. */
  private boolean step() {
    if (done % STEPS_BETWEEN_REPORTS == 0) {
      budget.check();
      double share = Math.max((double) done / plan.steps, Math.min(0.99, space.effort()));
      progress.accept(
          String.format(Locale.ROOT, "%d%% at %.4f", (int) (100 * share), full.bestGap()));
    }
    boolean goesOn = done < plan.steps && Double.isFinite(full.bestGap());
    done += goesOn ? 1 : 0;
    return goesOn;
  }

  private void plainRound(Space.Schedule schedule) {
    draw(plan.size).ifPresent(full::jump);
    cool(full, schedule.hot(), schedule.cold(), schedule.round());
    smaller.clear();
    full.startElite(space.growth().places());
  }

  private void cool(Walk<S> walk, double hot, double cold, int length) {
    double cooling = StrictMath.log(cold / hot) / length;
    for (int age = 1; age < length && step(); age++) {
      walk.move(hot * StrictMath.exp(cooling * age), random);
    }
  }

  private Optional<S> draw(int size) {
    for (long draws = 0; draws < space.mostDraws(); draws++) {
      budget.check();
      S state = space.draw(size, random);
      if (state.isFeasible()) {
        return Optional.of(state);
      }
    }
    return Optional.empty();
  }

  /** The sizes share the steps in the proportions of their own rounds. */
  private void growingRound(int steps) {
    int least = firstSize();
    long weights =
        IntStream.rangeClosed(least, plan.size).mapToLong(s -> space.schedule(s).round()).sum();
    List<Elite<S>> below = new ArrayList<>();
    long end = (long) done + steps;
    for (int size = least; size <= plan.size; size++) {
      Space.Schedule schedule = space.schedule(size);
      Walk<S> walk =
          size == plan.size
              ? full
              : smaller.computeIfAbsent(
                  size, absent -> new Walk<>(memory, space.growth().places(), budget, state -> {}));
      space.records(size, random).forEach(walk::jump);
      long share = size == plan.size ? end - done : (long) steps * schedule.round() / weights;
      int length = (int) (share / STAGES);
      for (int stage = 0; stage < STAGES; stage += 2) {
        grow(walk, below, length);
        if (done == plan.steps) {
          return;
        }
        start(walk, size).ifPresent(walk::jump);
        cool(walk, schedule.cold(), schedule.cold() / 4, length);
      }
      below.add(0, walk.elite());
    }
    // The steps that rounding has left over keep every round as long as a plain one.
    while (done < end && step()) {
      full.move(0, random);
    }
  }

  /** Below the last two sizes that have a record, there is nothing to gain. */
  private int firstSize() {
    int least = space.sizes().least();
    int last = plan.size - 1;
    while (last > least && space.records(last, random).isEmpty()) {
      last--;
    }
    return Math.max(least, last - 1);
  }

  /** Offers states that are grown from the best of the next two smaller sizes. */
  private void grow(Walk<S> walk, List<Elite<S>> below, int steps) {
    for (int left = below.isEmpty() ? 0 : steps; left > 0 && step(); left--) {
      int by = 1 + random.nextInt(Math.min(2, below.size()));
      below
          .get(by - 1)
          .pick(random)
          .flatMap(small -> small.grown(by, random))
          .ifPresent(state -> walk.offer(state, walk.elite().threshold()));
    }
  }

  private Optional<S> start(Walk<S> walk, int size) {
    return walk.elite().isEmpty() ? draw(size) : walk.elite().pick(random);
  }
}

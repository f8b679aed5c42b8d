package org.fdt.internal.problems.binary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * The feasibility pump of Fischetti, Glover and Lodi ("The feasibility pump", 2005). It alternates
 * between rounding a point and projecting the rounded vector back onto the relaxation in the L1
 * norm. When rounding stalls it flips the entries that are furthest off, and when it cycles it
 * restarts from a random perturbation. Halves are rounded at random.
 */
final class FeasibilityPump {
  static final int ROUNDS = 5_000;

  /** The authors' T: a stall flips between T/2 and 3T/2 entries. */
  private static final int FLIPS = 20;

  /** The authors' R, and the number of rounds in which they look for a cycle. */
  private static final int RESTART_EVERY = 100;

  private static final int CYCLE_WINDOW = 3;

  private final BinaryProgram program;
  private final int[] binary;
  private final Random random;
  private final Budget budget;

  FeasibilityPump(BinaryProgram program, Random random, Budget budget) {
    this.program = program;
    this.binary =
        IntStream.range(0, program.variables()).filter(i -> !program.isContinuous(i)).toArray();
    this.random = random;
    this.budget = budget;
  }

  /** Pumps from a point of the relaxation, for at most {@link #ROUNDS} rounds. */
  Optional<List<Rational>> run(double[] start) {
    BitSet rounded = round(start);
    Deque<BitSet> recent = new ArrayDeque<>();
    try (Solver lp = Solver.dual(budget)) {
      lp.load(program);
      for (int round = 1; round <= ROUNDS; round++) {
        for (int i : binary) {
          lp.setCost(i, rounded.get(i) ? -1 : 1);
        }
        double[] nearest = lp.minimize().orElseThrow();
        if (Arrays.stream(binary).allMatch(i -> Tolerance.snap(nearest[i]) % 1 == 0)) {
          Optional<List<Rational>> solution = Relaxation.complete(program, nearest, budget);
          if (solution.isPresent()) {
            return solution;
          }
        }
        BitSet next = round(nearest);
        if (next.equals(rounded)) {
          flipFurthest(next, nearest);
        }
        if (recent.contains(next) || round % RESTART_EVERY == 0) {
          perturb(next, nearest);
        }
        recent.addFirst(rounded);
        if (recent.size() > CYCLE_WINDOW) {
          recent.removeLast();
        }
        rounded = next;
      }
    }
    return Optional.empty();
  }

  private BitSet round(double[] point) {
    BitSet ones = new BitSet();
    for (int i : binary) {
      boolean half = Math.abs(point[i] - 0.5) < Tolerance.VIOLATED;
      ones.set(i, half ? random.nextBoolean() : point[i] > 0.5);
    }
    return ones;
  }

  private void flipFurthest(BitSet rounded, double[] point) {
    List<Integer> off = new ArrayList<>();
    for (int i : binary) {
      if (distance(rounded, point, i) > Tolerance.VIOLATED) {
        off.add(i);
      }
    }
    Collections.shuffle(off, random);
    off.sort(Comparator.comparingDouble(i -> -distance(rounded, point, i)));
    int count = Math.min(off.size(), FLIPS / 2 + random.nextInt(FLIPS + 1));
    off.subList(0, count).forEach(rounded::flip);
  }

  /** The authors' restart: flip where the distance plus max(ρ, 0) passes 1/2, ρ in [-0.3, 0.7]. */
  private void perturb(BitSet rounded, double[] point) {
    for (int i : binary) {
      if (distance(rounded, point, i) + Math.max(random.nextDouble() - 0.3, 0) > 0.5) {
        rounded.flip(i);
      }
    }
  }

  private static double distance(BitSet rounded, double[] point, int i) {
    return Math.abs(point[i] - (rounded.get(i) ? 1 : 0));
  }
}

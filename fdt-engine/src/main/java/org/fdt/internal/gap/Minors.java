package org.fdt.internal.gap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.problems.binary.StandardForm;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** Draws the minors of a covering program that are likely to be bad: small, and dense with rows. */
final class Minors {
  private final BinaryProgram program;
  private final List<Row> rows;
  private final List<List<Integer>> rowsOf = new ArrayList<>();

  /** Null unless the model is a covering program. */
  static @Nullable Minors of(GapOracle oracle) {
    if (!(oracle.problem() instanceof BinaryProgram program)) {
      return null;
    }
    StandardForm demands = new StandardForm(program);
    return demands.isCovering() ? new Minors(program, demands.rows()) : null;
  }

  private Minors(BinaryProgram program, List<Row> demands) {
    this.program = program;
    rows = demands;
    IntStream.range(0, program.variables()).forEach(i -> rowsOf.add(new ArrayList<>()));
    for (int r = 0; r < rows.size(); r++) {
      for (int variable : variables(r)) {
        rowsOf.get(variable).add(r);
      }
    }
  }

  private int[] variables(int row) {
    return IntStream.range(0, rows.get(row).size()).map(rows.get(row)::variable).toArray();
  }

  /** A minor of up to so many variables, grown from the given ones or else from a random one. */
  Minor draw(List<Integer> core, int size, Random random) {
    BitSet open = grow(core, size, random);
    List<Integer> touched =
        new ArrayList<>(
            open.stream().boxed().flatMap(i -> rowsOf.get(i).stream()).distinct().toList());
    Collections.shuffle(touched, random);
    // A row binds the open variables only if its others are 0. How many should is a matter of luck.
    double share = Math.min(1, Math.max(0, 3 * random.nextDouble() - 1));
    BitSet zeros = new BitSet();
    for (int row : touched) {
      if (openCount(row, open) > 1 && random.nextDouble() < share) {
        bind(row, open, zeros);
      }
    }
    return new Minor(
        program, open.stream().toArray(), zeros, touched.stream().map(rows::get).toList());
  }

  /** Adds, one at a time, a variable that shares many rows with those so far. */
  private BitSet grow(List<Integer> core, int size, Random random) {
    BitSet open = new BitSet();
    BitSet border = new BitSet();
    int[] shared = new int[program.variables()];
    int[] openInRow = new int[rows.size()];
    double noise = 2 * random.nextDouble();
    int next = core.isEmpty() ? random.nextInt(shared.length) : core.get(0);
    for (int count = 1; next >= 0 && count <= size; count++) {
      open.set(next);
      for (int row : rowsOf.get(next)) {
        // A row counts when it is first met and when it is nearly all open. Otherwise one long row
        // would fill the minor.
        if (openInRow[row]++ == 0 || rows.get(row).size() <= openInRow[row] + 1) {
          for (int other : variables(row)) {
            shared[other]++;
            border.set(other);
          }
        }
      }
      border.andNot(open);
      next = count < core.size() ? core.get(count) : mostShared(border, shared, noise, random);
    }
    return open;
  }

  private static int mostShared(BitSet border, int[] shared, double noise, Random random) {
    int best = -1;
    double most = 0;
    for (int i = border.nextSetBit(0); i >= 0; i = border.nextSetBit(i + 1)) {
      double merit = shared[i] + noise * random.nextDouble();
      if (merit > most) {
        best = i;
        most = merit;
      }
    }
    return best;
  }

  /** Sets the row's fixed variables to 0, unless that would break a row or force a variable. */
  private void bind(int row, BitSet open, BitSet zeros) {
    int[] lowered =
        IntStream.of(variables(row)).filter(i -> !open.get(i) && !zeros.get(i)).toArray();
    IntStream.of(lowered).forEach(zeros::set);
    boolean isHarmless =
        IntStream.of(lowered)
            .boxed()
            .flatMap(i -> rowsOf.get(i).stream())
            .allMatch(other -> canHold(other, open, zeros));
    if (!isHarmless) {
      IntStream.of(lowered).forEach(zeros::clear);
    }
  }

  /** Whether the row is met by the variables at 1, with the open ones if there are several. */
  private boolean canHold(int index, BitSet open, BitSet zeros) {
    Row row = rows.get(index);
    boolean hasSeveral = openCount(index, open) > 1;
    Rational supply = Rational.ZERO;
    for (int k = 0; k < row.size() && supply.compareTo(StandardForm.least(row)) < 0; k++) {
      if (!zeros.get(row.variable(k)) && (hasSeveral || !open.get(row.variable(k)))) {
        supply = supply.add(row.coefficient(k));
      }
    }
    return row.admits(supply);
  }

  private int openCount(int index, BitSet open) {
    Row row = rows.get(index);
    int count = 0;
    for (int k = 0; k < row.size(); k++) {
      count += open.get(row.variable(k)) ? 1 : 0;
    }
    return count;
  }
}

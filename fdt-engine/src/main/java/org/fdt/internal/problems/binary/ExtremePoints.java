package org.fdt.internal.problems.binary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Polyhedron;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The points of a relaxation at one of which its gap is attained: its vertices. If every row asks
 * for just any one of its variables, the bounds x ≤ 1 are left out. That gives the vertices of the
 * dominant, which are far fewer, and are all that non-negative costs can single out.
 */
public final class ExtremePoints {
  private final BinaryProgram program;
  private final Polyhedron polyhedron;

  public ExtremePoints(BinaryProgram program) {
    this.program = program;
    List<Row> demands = new StandardForm(program).rows();
    boolean isSetCover =
        !program.hasContinuous() && demands.stream().allMatch(StandardForm::isClause);
    List<Row> rows = new ArrayList<>(isSetCover ? demands : program.rows());
    for (int i : binaries(program)) {
      rows.add(
          Row.named("bounds").plus(1, i).between(Rational.ZERO, isSetCover ? null : Rational.ONE));
    }
    polyhedron = new Polyhedron(program.variables(), rows);
  }

  /**
   * The instance's program.
   *
   * @throws InvalidInputException if it has none
   */
  public static BinaryProgram programOf(Instance model) {
    if (model.problem() instanceof BinaryProgram program) {
      return program;
    }
    throw new InvalidInputException(
        model.name()
            + " is a graph under the cut relaxation, and only a binary program's extreme points can"
            + " be listed; for 2EC and the TSP, use the family search");
  }

  /** The variables that are not continuous. */
  public static int[] binaries(BinaryProgram program) {
    return IntStream.range(0, program.variables()).filter(i -> !program.isContinuous(i)).toArray();
  }

  /** All of them, in lexicographic order. */
  public List<List<Rational>> all(EnumerationLimits limits) {
    return polyhedron.vertices(limits);
  }

  /**
   * One part of them, in the same order. Bit i of its number says whether its points are positive
   * in the i-th binary variable.
   *
   * @param parts a power of two, with no more bits than there are binary variables
   */
  public List<List<Rational>> part(int part, int parts, EnumerationLimits limits) {
    int[] binaries = binaries(program);
    BitSet zero = new BitSet();
    BitSet positive = new BitSet();
    for (int i = 0; 1 << i < parts; i++) {
      ((part >> i & 1) == 0 ? zero : positive).set(binaries[i]);
    }
    return polyhedron.vertices(zero, positive, limits);
  }

  /** Whether some binary variable is neither 0 nor 1 at the point. */
  public static boolean isFractional(BinaryProgram program, List<Rational> point) {
    return IntStream.range(0, point.size())
        .anyMatch(i -> !program.isContinuous(i) && !point.get(i).isInteger());
  }
}

package org.fdt.certificate;

import java.util.List;
import java.util.stream.IntStream;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.jspecify.annotations.Nullable;

/**
 * The claim that a program's relaxation has a point on whose support there is no integer solution.
 * With cost 1 on each variable off the support and 0 elsewhere, the LP reaches 0 and no integer
 * solution does. So the gap is infinite if there is any integer solution, and a witness proves that
 * only if it holds one.
 *
 * @param unitCosts the names of the program's 0/1 variables that are 0 at the point
 */
public record Witness(
    BinaryProgram problem,
    List<Rational> point,
    List<String> unitCosts,
    @Nullable List<Rational> solution)
    implements Proof {
  static final String FORMAT = "fdt-witness/2";
  static final String FORMAT_WITHOUT_SOLUTION = "fdt-witness/1";

  public Witness {
    point = List.copyOf(point);
    unitCosts = List.copyOf(unitCosts);
    solution = solution == null ? null : List.copyOf(solution);
  }

  /** The claim for a point of the whole program, without a solution. */
  public static Witness at(BinaryProgram program, List<Rational> point) {
    List<String> zeros =
        IntStream.range(0, point.size())
            .filter(i -> isOff(program, point, i))
            .mapToObj(program::name)
            .toList();
    return new Witness(program, point, zeros, null);
  }

  private static boolean isOff(BinaryProgram program, List<Rational> point, int variable) {
    return !program.isContinuous(variable) && point.get(variable).signum() == 0;
  }

  /** The claim that the gap is infinite, given a solution of the whole program. */
  public Witness withSolution(List<Rational> values) {
    return new Witness(problem, point, unitCosts, values);
  }

  /** What it says of the program on the point's support alone. */
  public Witness onSupport() {
    if (point.size() != problem.variables()) {
      return this;
    }
    Support support = new Support(problem, point);
    return new Witness((BinaryProgram) support.problem(), support.point(), List.of(), null);
  }

  @Override
  public @Nullable Rational factor() {
    return null;
  }

  @Override
  public List<Rational> worstCosts() {
    return IntStream.range(0, point.size())
        .mapToObj(i -> isOff(problem, point, i) ? Rational.ONE : Rational.ZERO)
        .toList();
  }

  @Override
  public List<List<Rational>> solutions() {
    return solution == null ? List.of() : List.of(solution);
  }
}

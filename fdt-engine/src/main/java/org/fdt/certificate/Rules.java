package org.fdt.certificate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fdt.model.Problem;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** All that the checker knows of one type of problem. Each method takes a problem of that type. */
interface Rules {
  static Rules of(ProblemType type) {
    return switch (type) {
      case BINARY -> new BinaryRules();
      case TWO_EC -> new TwoEcRules();
      case TSP -> new TspRules();
      case MIXED -> new MixedRules();
    };
  }

  /** Reads a proof's {@code problem}. */
  Problem read(JsonFields json, ProblemType type);

  /** Opens that object, and writes its keys. */
  void write(Problem problem, JsonText json);

  /** How a value is outside its variable's bounds, or null. */
  @Nullable String rangeFault(Problem problem, int variable, Rational value);

  /** The same for bounds from 0 to some number. */
  static @Nullable String outside(Rational value, Rational most) {
    return value.signum() < 0 || value.compareTo(most) > 0 ? "outside [0, " + most + "]" : null;
  }

  /** Why a vector that is within the bounds is outside the relaxation, if it is. */
  Optional<String> pointFault(Problem problem, List<Rational> point, Clock clock);

  /** Why an integral vector that is within the bounds is no solution, if it is none. */
  default Optional<String> solutionFault(Problem problem, List<Rational> solution, Clock clock) {
    return pointFault(problem, solution, clock);
  }

  /** Whether there is any solution. */
  default boolean hasSolution(Problem problem, Clock clock) {
    List<Rational> free = Collections.nCopies(problem.variables(), Rational.ZERO);
    return hasCheaper(problem, free, Rational.ONE, clock);
  }

  /** Whether some solution costs less than the bound. There is a solution, and no negative cost. */
  boolean hasCheaper(Problem problem, List<Rational> costs, Rational bound, Clock clock);
}

package org.fdt.certificate;

import java.util.List;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A self-contained claim about a point of a relaxation, in any format, which {@link Checker} can
 * decide.
 */
public sealed interface Proof permits Certificate, LowerBound, Witness {
  Problem problem();

  List<Rational> point();

  /**
   * Its bound on the gap at the point, or null if that is infinite. It is an upper bound in a
   * {@link Certificate}, and a lower bound wherever there are worst costs.
   */
  @Nullable Rational factor();

  /** Costs under which no solution comes nearer to the point than the factor, if it claims any. */
  @Nullable List<Rational> worstCosts();

  /** The integer solutions that it shows. */
  List<List<Rational>> solutions();

  /** What a proof about a {@link MixedModel} adds. Any other is about all costs, and has none. */
  default @Nullable Derivation derivation() {
    return null;
  }

  /** Whether it compares two relaxations. Its solutions are then points of the second. */
  default boolean isComparison() {
    Derivation derivation = derivation();
    return derivation != null && derivation.against() != null;
  }

  /** The problem that its solutions are of. */
  default Problem solved() {
    Derivation derivation = derivation();
    return derivation == null ? problem() : derivation.solved((MixedModel) problem());
  }

  /** Whether it speaks of an infinite gap. */
  default boolean isInfinite() {
    return factor() == null;
  }

  /** One line of JSON. */
  default String toJson() {
    return ProofWriter.write(this);
  }

  /**
   * Reads a proof, without checking its claim.
   *
   * @throws InvalidInputException if the text is none
   */
  static Proof fromJson(String json) {
    return ProofReader.read(json, Clock.unlimited());
  }

  /**
   * The same within a budget, since reducing long fractions takes time.
   *
   * @throws Budget.Exhausted if time runs out
   */
  static Proof fromJson(String json, Budget budget) {
    try (Clock clock = Clock.strict(budget)) {
      return ProofReader.read(json, clock);
    }
  }
}

package org.fdt.certificate;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.Budget;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The first line of a proof of a whole model's gap, in the format {@code fdt-gap/1}, or {@code
 * fdt-gap/2} if it compares two relaxations. Each further line is an {@link OrbitProof}, and {@link
 * GapChecker} decides them together. A vector is a row that has no bounds.
 *
 * @param problem its objective is no part of the claim
 * @param point with the worst costs and the derivation's tree, it proves the lower bound
 * @param derivation its cuts imply all the cuts of the problem's rules. It has a bound on the LP
 *     only if the cone holds nothing but the multiples of the worst costs, and the first solution
 *     is then optimal.
 * @param solutions all that the orbits use
 * @param rules sums of the cone's inequalities, which the symmetries may map its rules to
 */
public record GapProof(
    MixedModel problem,
    Rational gap,
    Row point,
    Row worstCosts,
    Derivation derivation,
    List<Row> solutions,
    List<ImpliedRow> rows,
    List<List<Derivation.Multiplier>> rules,
    List<Symmetry> symmetries) {
  static final String FORMAT = "fdt-gap/1";
  static final String FORMAT_OF_COMPARISON = "fdt-gap/2";

  public GapProof {
    derivation.requireFits(problem);
  }

  /** The model that has the solutions. The symmetries permute its variables. */
  public MixedModel solved() {
    return derivation.solved(problem);
  }

  /**
   * An inequality that holds on the whole relaxation.
   *
   * @param row has a lower bound alone
   * @param multipliers prove it, as those of a leaf prove a bound
   */
  public record ImpliedRow(Row row, Row multipliers) {}

  /**
   * A permutation that keeps the model and the cone.
   *
   * @param variables what each variable is mapped to
   * @param places the same for the ends of the cone's arcs
   * @param reversed the places whose arcs are turned around
   */
  public record Symmetry(List<Integer> variables, List<Integer> places, List<Integer> reversed) {}

  /**
   * All the inequalities that define a relaxation, given cuts that stand for its rules. Each has a
   * lower bound alone, and each symmetry must map each of them to one of them or to an implied row.
   */
  public static List<Row> inequalities(MixedModel model, List<CutSet> cuts) {
    return Stream.of(
            model.rows().stream(),
            cuts.stream().map(cut -> cut.row(model)),
            IntStream.range(0, model.variables()).mapToObj(model::boundsOf),
            model.cuts().stream()
                .flatMap(rule -> rule.arcs().stream())
                .map(arc -> Row.named("").plus(1, arc.variable()).atLeast(0)))
        .flatMap(rows -> rows)
        .flatMap(Row::sides)
        .distinct()
        .toList();
  }

  /** One line of JSON. */
  public String toJson() {
    return GapJson.write(this);
  }

  /**
   * Reads the line, without checking its claims.
   *
   * @throws org.fdt.model.InvalidInputException if it has the wrong form
   * @throws Budget.Exhausted if time runs out
   */
  public static GapProof fromJson(String json, Budget budget) {
    try (Clock clock = Clock.strict(budget)) {
      return GapJson.readFirst(JsonValue.parse(json, clock).fields());
    }
  }
}

package org.fdt.internal.gap;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.lp.cutrules.CutRows;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Polyhedron;
import org.fdt.internal.problems.binary.StandardForm;
import org.fdt.internal.question.CostedRanges;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.BinaryProgram;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** The points at one of which a model's gap is attained, as its {@link GapDefinition} has them. */
public final class ExtremePoints {

  private final Polyhedron polyhedron;
  private final int[] splitters;
  private final EnumerationLimits limits;

  /**
   * Prepares the listing.
   *
   * @throws EnumerationLimits.OutOfRoom if a rule has too many cuts
   */
  public ExtremePoints(GapDefinition definition, EnumerationLimits limits) {
    this.limits = limits;
    polyhedron = new Polyhedron(definition.variables(), rows(definition, limits));
    splitters = splitters(definition.model());
  }

  /** The model with the rows of its rules for cuts, with the same exception. */
  public static MixedModel writtenOut(MixedModel model, EnumerationLimits limits) {
    return model.cuts().isEmpty()
        ? model
        : CutRows.writtenOut(model, CutRows.MOST_LISTED, limits.checkpoint())
            .orElseThrow(EnumerationLimits.OutOfRoom::new);
  }

  /**
   * The rows of a polyhedron at one of whose vertices the gap is attained. It is the relaxation,
   * unless a minimum is sought and every row asks for just any one of its 0/1 variables. Then the
   * bounds x ≤ 1 are left out. That gives the vertices of the dominant, which are far fewer, and
   * are all that non-negative costs can single out. Stored studies name its rows by their numbers.
   */
  public static List<Row> rows(GapDefinition definition, EnumerationLimits limits) {
    MixedModel meant = writtenOut(definition.model(), limits);
    MixedModel model =
        definition.isBinary()
            ? BinaryProgram.of(meant).minimizing(meant.name(), meant.costs())
            : meant;
    List<Row> demands =
        !model.maximizes() && model.columns().stream().allMatch(MixedModel.Variable::isBinary)
            ? new StandardForm(BinaryProgram.of(model)).rows()
            : null;
    boolean isSetCover = demands != null && demands.stream().allMatch(StandardForm::isClause);
    List<Row> rows = new ArrayList<>(isSetCover ? requireNonNull(demands) : model.rows());
    for (int i = 0; i < model.variables(); i++) {
      rows.add(isSetCover ? model.boundsOf(i).between(Rational.ZERO, null) : model.boundsOf(i));
    }
    return rows;
  }

  /** The variables that may split the points into parts: the integers that cannot be negative. */
  public static int[] splitters(MixedModel model) {
    return IntStream.range(0, model.variables())
        .filter(
            i -> model.variable(i).isInteger() && !CostedRanges.mayBeNegative(model.variable(i)))
        .toArray();
  }

  /** All of them, in lexicographic order. */
  public List<List<Rational>> all() {
    return polyhedron.vertices(limits);
  }

  /**
   * One part of them, in the same order. Bit i of its number says whether its points are positive
   * in the i-th of the {@link #splitters}.
   *
   * @param parts a power of two, with no more bits than there are such variables
   */
  public List<List<Rational>> part(int part, int parts) {
    BitSet zero = new BitSet();
    BitSet positive = new BitSet();
    for (int i = 0; 1 << i < parts; i++) {
      ((part >> i & 1) == 0 ? zero : positive).set(splitters[i]);
    }
    return polyhedron.vertices(zero, positive, limits);
  }
}

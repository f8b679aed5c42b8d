package org.fdt.internal.lp.cutrules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.RowSource;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Budget;
import org.fdt.model.CostCone;
import org.fdt.model.CutRule;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The rows of a model's rules for cuts. An LP asks for those that its optimum breaks, and a listing
 * of extreme points for all that matter. One thread may use it.
 */
public final class CutRows implements RowSource {
  /** A rule with more cuts has far too many extreme points to list, and too many rows to lift. */
  public static final int MOST_LISTED = 10_000;

  private final MixedModel model;
  private final List<Separation> separations;

  private final List<CutSet> found = new ArrayList<>();
  private final Map<CutSet, Integer> numbers = new HashMap<>();

  private interface Separation {
    Collection<BitSet> violated(double[] point, double demand);
  }

  public CutRows(MixedModel model) {
    this.model = model;
    separations = model.cuts().stream().map(CutRows::separation).toList();
  }

  /** A rule about all the cuts of an undirected graph needs no flows. */
  private static Separation separation(CutRule rule) {
    int places = rule.places().size();
    Set<CostCone.Arc> arcs = new HashSet<>(rule.arcs());
    if (rule.from().size() < places
        || rule.to().size() < places
        || !arcs.stream()
            .allMatch(
                arc -> arcs.contains(new CostCone.Arc(arc.variable(), arc.to(), arc.from())))) {
      return new FlowCuts(rule)::violated;
    }
    List<CostCone.Arc> edges = rule.arcs().stream().filter(arc -> arc.from() < arc.to()).toList();
    StoerWagner cuts =
        new StoerWagner(
            places, e -> edges.get(e).from(), e -> edges.get(e).to(), Budget.unlimited());
    int[] all = IntStream.range(0, edges.size()).toArray();
    double[] values = new double[all.length];
    return (point, demand) -> {
      Arrays.setAll(values, e -> 2 * Math.max(0, point[edges.get(e).variable()]) / demand);
      return cuts.violated(all, values);
    };
  }

  @Override
  public boolean isEmpty() {
    return separations.isEmpty();
  }

  @Override
  public Row row(int number) {
    return found.get(number).row(model);
  }

  @Override
  public List<CutSet> cuts() {
    return found;
  }

  private int number(CutSet cut) {
    return numbers.computeIfAbsent(
        cut,
        absent -> {
          found.add(cut);
          return found.size() - 1;
        });
  }

  @Override
  public List<Integer> broken(double[] point, Budget budget) {
    List<Integer> broken = new ArrayList<>();
    for (int r = 0; r < separations.size(); r++) {
      CutRule rule = model.cuts().get(r);
      Integer variable = rule.variable();
      double demand = rule.demand().doubleValue() * (variable == null ? 1 : point[variable]);
      if (demand > Tolerance.VIOLATED) {
        for (BitSet set : separations.get(r).violated(point, demand)) {
          broken.add(number(new CutSet(r, set)));
        }
      }
    }
    return broken;
  }

  @Override
  public List<Integer> broken(List<Rational> point, Budget budget) {
    return IntStream.range(0, separations.size())
        .boxed()
        .flatMap(
            r ->
                Checker.brokenCut(model.cuts().get(r), point)
                    .map(set -> number(new CutSet(r, set)))
                    .stream())
        .toList();
  }

  /**
   * Cuts whose rows imply all those of the model's rules, unless some rule needs more than so many.
   */
  public static Optional<List<CutSet>> least(MixedModel model, int mostRows, Runnable checkpoint) {
    List<CutSet> cuts = new ArrayList<>();
    for (int r = 0; r < model.cuts().size(); r++) {
      Optional<List<BitSet>> own = MinimalCuts.of(model.cuts().get(r), mostRows, checkpoint);
      if (own.isEmpty()) {
        return Optional.empty();
      }
      for (BitSet set : own.get()) {
        cuts.add(new CutSet(r, set));
      }
    }
    return Optional.of(cuts);
  }

  /** The model with the rows of those cuts in the place of its rules. */
  public static Optional<MixedModel> writtenOut(
      MixedModel model, int mostRows, Runnable checkpoint) {
    return least(model, mostRows, checkpoint)
        .map(cuts -> cuts.stream().map(cut -> cut.row(model)).distinct())
        .map(
            rows -> model.withRows(Stream.concat(model.rows().stream(), rows).toList(), List.of()));
  }
}

package org.fdt.model;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule that stands for a row for each cut of a network. A cut is a set of places that holds one
 * of {@code from} and misses one of {@code to}. Its row says that the variables of the arcs that
 * leave it sum to at least the demand. No arc's variable may be negative.
 *
 * @param places their names. The other parts know a place by its index here.
 * @param arcs an undirected edge is two arcs with one variable
 * @param variable if not null, the demand is multiplied by this variable
 */
public record CutRule(
    List<String> places,
    List<CostCone.Arc> arcs,
    List<Integer> from,
    List<Integer> to,
    Rational demand,
    @Nullable Integer variable) {
  /** Two places between which a flow of the demand must fit. */
  public record Pair(int source, int sink) {}

  public CutRule {
    places = List.copyOf(places);
    arcs = List.copyOf(arcs);
    from = List.copyOf(from);
    to = List.copyOf(to);
  }

  /** Whether the set of places is one of its cuts. */
  public boolean isCut(BitSet set) {
    return from.stream().anyMatch(set::get) && !to.stream().allMatch(set::get);
  }

  /** A cut's row. */
  public Row row(BitSet set) {
    Row.Builder terms = Row.named("cut");
    for (CostCone.Arc arc : arcs) {
      if (set.get(arc.from()) && !set.get(arc.to())) {
        terms.plus(Rational.ONE, arc.variable());
      }
    }
    return variable == null
        ? terms.between(demand, null)
        : terms.plus(demand.negate(), variable).atLeast(0);
  }

  /** The demand at a point. */
  public Rational demandAt(List<Rational> point) {
    return variable == null ? demand : demand.multiply(point.get(variable));
  }

  /**
   * Pairs such that the cuts are just the sets that hold the source of one, and miss its sink. If a
   * place is in both lists, each cut holds it or misses it, so the pairs with that place are
   * enough.
   */
  public Stream<Pair> pairs() {
    Integer hub = from.stream().filter(new HashSet<>(to)::contains).findFirst().orElse(null);
    Stream<Pair> pairs =
        hub == null
            ? from.stream()
                .mapMulti((source, out) -> to.forEach(sink -> out.accept(new Pair(source, sink))))
            : Stream.concat(
                to.stream().map(sink -> new Pair(hub, sink)),
                from.stream().map(source -> new Pair(source, hub)));
    return pairs.filter(pair -> pair.source != pair.sink);
  }

  /** The variables that its rows can have. */
  public IntStream variables() {
    return IntStream.concat(
        arcs.stream().mapToInt(CostCone.Arc::variable),
        variable == null ? IntStream.empty() : IntStream.of(variable));
  }

  /**
   * The rule on some of the variables, with all others fixed at zero.
   *
   * @param position gives a variable's new index, or -1
   */
  public CutRule restrict(IntUnaryOperator position) {
    int multiplier = variable == null ? -1 : position.applyAsInt(variable);
    return new CutRule(
        places,
        arcs.stream()
            .map(arc -> new CostCone.Arc(position.applyAsInt(arc.variable()), arc.from(), arc.to()))
            .filter(arc -> arc.variable() >= 0)
            .toList(),
        from,
        to,
        variable != null && multiplier < 0 ? Rational.ZERO : demand,
        multiplier < 0 ? null : multiplier);
  }

  void requireWithin(int count) {
    IntStream ends = arcs.stream().flatMapToInt(arc -> IntStream.of(arc.from(), arc.to()));
    IntStream named = Stream.concat(from.stream(), to.stream()).mapToInt(place -> place);
    if (variables().anyMatch(i -> i < 0 || i >= count)
        || IntStream.concat(ends, named).anyMatch(place -> place < 0 || place >= places.size())) {
      throw new InvalidInputException("a rule for cuts uses an unknown variable or place");
    }
  }
}

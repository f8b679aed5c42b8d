package org.fdt;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * A seeded small network model with one rule for cuts, in three forms. The forms with rows and with
 * flows are written from the rule's definition, and use none of FDT's code for rules.
 */
public final class RandomNetwork {
  private final int places;
  private final boolean isDirected;
  private final boolean maximizes;
  private final int demand;
  private final List<Integer> from;
  private final List<Integer> to;
  private final List<MixedModel.Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<int[]> arcs = new ArrayList<>();
  private final String over;
  private int multiplier = -1;

  public RandomNetwork(Random random) {
    places = random.nextInt(3, 6);
    isDirected = random.nextBoolean();
    demand = random.nextInt(1, 3);
    from = some(random, 0);
    to = some(random, places - 1);
    Rational most = Rational.of(random.nextInt(1, 3));
    for (int u = 0; u < places; u++) {
      for (int v = isDirected ? 0 : u + 1; v < places; v++) {
        boolean isOnCycle = v == (u + 1) % places || (!isDirected && v - u == places - 1);
        if (u != v && (isOnCycle || (variables.size() < 7 && random.nextInt(3) > 0))) {
          arcs.add(new int[] {variables.size(), u, v});
          if (!isDirected) {
            arcs.add(new int[] {variables.size(), v, u});
          }
          variables.add(
              new MixedModel.Variable("x_" + u + "_" + v, Rational.ONE, Rational.ZERO, most, true));
        }
      }
    }
    int edges = variables.size();
    int kind = random.nextInt(4);
    maximizes = kind == 0;
    if (kind < 2) {
      // The demand is a variable. Only the cuts bound it from above, or a prize is paid for what it
      // lacks.
      multiplier = variables.size();
      variables.add(
          new MixedModel.Variable(
              "y", Rational.of(maximizes ? 1 : 0), Rational.ZERO, null, maximizes));
      if (!maximizes) {
        rows.add(Row.named("prize").plus(1, multiplier).plus(1, multiplier + 1).exactly(1));
        variables.add(MixedModel.Variable.binary("z", Rational.ONE));
      }
    }
    if (random.nextBoolean()) {
      Row.Builder weight = Row.named("weight");
      IntStream.range(0, edges).forEach(i -> weight.plus(random.nextInt(1, 4), i));
      rows.add(weight.atMost(random.nextInt(edges, 3 * edges)));
    }
    over = random.nextInt(3) > 0 ? "all" : isDirected ? "symmetric x" : "metric x";
  }

  /** All places, which is an empty list, or one with perhaps another. */
  private List<Integer> some(Random random, int first) {
    return random.nextBoolean()
        ? List.of()
        : Stream.of(first, random.nextInt(places)).distinct().toList();
  }

  private List<Integer> orAll(List<Integer> some) {
    return some.isEmpty() ? IntStream.range(0, places).boxed().toList() : some;
  }

  public String rule() {
    return (isDirected ? "directed x >= " : "x >= ")
        + demand
        + (multiplier < 0 ? "" : " y")
        + words(" from ", from)
        + words(" to ", to);
  }

  private static String words(String start, List<Integer> list) {
    return list.isEmpty()
        ? ""
        : list.stream().map(String::valueOf).collect(joining(",", start, ""));
  }

  public MixedInstance withRule() {
    return instance(variables, rows).withCuts(rule());
  }

  public MixedInstance withRows() {
    List<Row> all = new ArrayList<>(rows);
    for (int bits = 0; bits < 1 << places; bits++) {
      BitSet set = BitSet.valueOf(new long[] {bits});
      if (orAll(from).stream().anyMatch(set::get) && !orAll(to).stream().allMatch(set::get)) {
        Row.Builder cut = Row.named("cut");
        arcs.stream()
            .filter(arc -> set.get(arc[1]) && !set.get(arc[2]))
            .forEach(arc -> cut.plus(1, arc[0]));
        all.add(demanding(cut));
      }
    }
    return instance(variables, all);
  }

  /** Each capacity is stated so many times. */
  public MixedInstance withFlows(int copies) {
    List<MixedModel.Variable> columns = new ArrayList<>(variables);
    List<Row> all = new ArrayList<>(rows);
    for (int source : orAll(from)) {
      for (int sink : orAll(to).stream().filter(place -> place != source).toList()) {
        List<Row.Builder> net = Stream.generate(() -> Row.named("net")).limit(places).toList();
        for (int[] arc : arcs) {
          int flow = columns.size();
          columns.add(
              new MixedModel.Variable("f" + flow, Rational.ZERO, Rational.ZERO, null, false));
          all.addAll(
              Collections.nCopies(
                  copies, Row.named("fits").plus(1, flow).plus(-1, arc[0]).atMost(0)));
          net.get(arc[1]).plus(1, flow);
          net.get(arc[2]).plus(-1, flow);
        }
        IntStream.range(0, places)
            .filter(v -> v != sink)
            .forEach(v -> all.add(v == source ? demanding(net.get(v)) : net.get(v).exactly(0)));
      }
    }
    return instance(columns, all);
  }

  private Row demanding(Row.Builder terms) {
    return multiplier < 0 ? terms.atLeast(demand) : terms.plus(-demand, multiplier).atLeast(0);
  }

  private MixedInstance instance(List<MixedModel.Variable> columns, List<Row> all) {
    return new MixedModel("network", maximizes, columns, all, Rational.ZERO).over(over);
  }
}

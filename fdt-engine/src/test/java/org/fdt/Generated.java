package org.fdt;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;
import org.fdt.model.TwoEcGraph;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;

/** The built-in families' instances. */
public final class Generated {
  private Generated() {}

  /** Opens every block. Settings are written as {@code key=value,value}. */
  public static List<Instances> blocks(String family, long seed, String... settings) {
    Map<String, List<String>> values = new HashMap<>();
    Stream.of(settings)
        .map(setting -> setting.split("="))
        .forEach(pair -> values.put(pair[0], List.of(pair[1].split(","))));
    Parameters parameters = new Parameters(values, Map.of());
    return Fdt.family(family).blocks(parameters, null).stream()
        .map(block -> Fdt.family(family).open(parameters, block, seed, null))
        .toList();
  }

  public static List<Instance> instances(String family, String... settings) {
    return blocks(family, 1, settings).stream()
        .flatMap(
            block ->
                IntStream.range(0, block.count()).mapToObj(i -> block.get(i, Budget.unlimited())))
        .toList();
  }

  /** Every connected graph of a size. */
  public static List<SimpleGraph> graphs(int vertices) {
    return graphs("vertices=" + vertices, "formulation=matching");
  }

  /** The graphs of the family graphs. */
  public static List<SimpleGraph> graphs(String... settings) {
    return blocks("graphs", 1, settings).stream()
        .flatMap(
            block ->
                IntStream.range(0, block.count())
                    .mapToObj(
                        i ->
                            block
                                .graphs()
                                .orElseThrow()
                                .graph(i, Budget.unlimited(), text -> {})
                                .graph()))
        .toList();
  }

  /** The Carr-Vempala point with these chords, built from its definition. */
  public static Instance carrVempala(Rational a, int[] mates) {
    int k = mates.length;
    int[] chords = IntStream.range(0, k).filter(v -> mates[v] > v).toArray();
    BitSet required = new BitSet();
    required.set(k, k + chords.length);
    TwoEcGraph graph =
        new TwoEcGraph(
            k,
            IntStream.concat(IntStream.range(0, k), IntStream.of(chords)).toArray(),
            IntStream.concat(
                    IntStream.range(0, k).map(v -> (v + 1) % k),
                    IntStream.of(chords).map(v -> mates[v]))
                .toArray(),
            required);
    return Instance.atPoint(
        "point",
        graph,
        IntStream.range(0, graph.variables())
            .mapToObj(e -> e >= k ? Rational.ONE : e % 2 == 0 ? a : Rational.ONE.subtract(a))
            .toList());
  }
}

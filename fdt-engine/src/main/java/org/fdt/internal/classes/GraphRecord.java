package org.fdt.internal.classes;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fdt.certificate.Proof;
import org.fdt.internal.formats.graph.Graph6Reader;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;

/**
 * A graph that an earlier study has found to be the worst of its size.
 *
 * @param values what its worst point has on each variable that is not 0
 */
public record GraphRecord(SimpleGraph graph, Map<String, Rational> values) {
  /** The graph with a proof's point. */
  public static GraphRecord of(SimpleGraph graph, Proof proof) {
    Map<String, Rational> values = new TreeMap<>();
    IntStream.range(0, proof.point().size())
        .filter(i -> proof.point().get(i).signum() != 0)
        .forEach(i -> values.put(proof.problem().name(i), proof.point().get(i)));
    return new GraphRecord(graph, values);
  }

  /** Reads what {@link #toLine} has written. */
  public static GraphRecord parse(String line) {
    String[] words = line.split("\t", -1);
    Map<String, Rational> values = new TreeMap<>();
    for (int w = 2; w < words.length; w += 2) {
      values.put(words[w - 1], Rational.parse(words[w]));
    }
    return new GraphRecord(Graph6Reader.simple(words[0]), values);
  }

  /** The form in which a study stores it. */
  public String toLine() {
    return values.entrySet().stream()
        .map(value -> "\t" + spelt(value.getKey()) + "\t" + value.getValue())
        .collect(joining("", graph.toGraph6(), ""));
  }

  private static String spelt(String name) {
    return name.replaceAll("\\p{Cntrl}", " ");
  }

  PartialPoint on(List<String> variables) {
    return new PartialPoint(
        variables.stream().map(name -> values.getOrDefault(spelt(name), Rational.ZERO)).toList(),
        new BitSet());
  }
}

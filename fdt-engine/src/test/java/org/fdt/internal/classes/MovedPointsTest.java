package org.fdt.internal.classes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdt.Fdt;
import org.fdt.Generated;
import org.fdt.Options;
import org.fdt.certificate.Checker;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.internal.search.Chain;
import org.fdt.model.Budget;
import org.fdt.model.GraphKind;
import org.fdt.model.Rational;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;
import org.fdt.spi.GraphModels;
import org.fdt.spi.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches over graphs of every kind, in which the point moves with the graph. */
class MovedPointsTest {
  private static List<GraphModels.Entry> found(String settings) {
    Instances chains = Generated.blocks("search", 1, settings.split(" ")).get(0);
    return IntStream.range(0, chains.count())
        .mapToObj(i -> chains.graphs().orElseThrow().graph(i, Budget.unlimited(), text -> {}))
        .toList();
  }

  private static Rational gap(String formulation, GraphModels.Entry entry) {
    return Fdt.solve(
            Fdt.formulation(formulation)
                .model(entry.graph())
                .orElseThrow()
                .withPoint(entry.point()),
            "exact",
            Options.defaults())
        .factor()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "directed-tsp | kind=digraph sizes=10 steps=8000 chains=2 | 7/5",
        "bidirected-cut | marks=8 sizes=15 steps=9000 chains=1 | 10/9",
        "bidirected-cut | kind=bipartite marks=4 sizes=7 steps=2000 chains=1 | 10/9",
        "set-cover | kind=bipartite marks=4 sizes=8 steps=3000 chains=1 | 3/2",
        "feedback-vertex-set | kind=digraph sizes=5 steps=20000 chains=1 | 8/5"
      })
  void aChainReachesAKnownGap(String formulation, String settings, String known) {
    assertThat(found("formulation=" + formulation + " " + settings))
        .anyMatch(entry -> gap(formulation, entry).compareTo(Rational.parse(known)) >= 0);
  }

  @ParameterizedTest
  @CsvSource({
    "TOURNAMENT, directed-tsp",
    "TOURNAMENT, feedback-vertex-set",
    "DIGRAPH, directed-tsp",
    "BIPARTITE, matching",
    "GRAPH, max-cut",
    "GRAPH, bidirected-cut"
  })
  void everyStateIsOfItsClassAndHasAPointOfItsModel(GraphKind kind, String name) {
    GraphClass graphs = new GraphClass(kind, List.of(1, 2));
    Formulation formulation = Fdt.formulation(name);
    GraphSpace space =
        new GraphSpace(
            formulation,
            new GraphSpace.Settings(graphs, true, false, false, List.of()),
            Budget.unlimited());
    List<GraphState> scored = new ArrayList<>();
    new Chain<>(
            space, new Chain.Plan(6, 3000, true), new Random(1), Budget.unlimited(), scored::add)
        .run(text -> {});
    assertThat(scored.stream().map(state -> state.entry().graph()).distinct())
        .hasSizeGreaterThan(30);
    for (GraphState state : scored) {
      SimpleGraph graph = state.entry().graph();
      assertThat(graphs.has(graph) && graph.vertices() == 6 && graph.marks().equals(List.of(1, 2)))
          .isTrue();
      assertThat(
              Checker.pointFault(
                  CutRules.applied(formulation.model(graph).orElseThrow()), state.entry().point()))
          .isEmpty();
    }
  }

  /** The names count from 1, as a program's may. */
  @Test
  void theMovesKeepEachVertexInBalance() {
    Function<SimpleGraph, List<String>> names =
        graph ->
            graph.edges().stream()
                .map(arc -> "x(%s,%s)".formatted(arc.u() + 1, arc.v() + 1))
                .toList();
    SimpleGraph cycle =
        SimpleGraph.directed(
            4, IntStream.range(0, 4).mapToObj(v -> new SimpleGraph.Edge(v, (v + 1) % 4)).toList());
    EdgeValues start =
        EdgeValues.of(cycle, names.apply(cycle), Collections.nCopies(4, Rational.ONE))
            .orElseThrow();
    Random random = new Random(1);
    Set<SimpleGraph> met = new HashSet<>();
    for (int trial = 0; trial < 200; trial++) {
      EdgeValues moved = start.grown(true, random).shifted(true, random).grown(true, random);
      PartialPoint point = moved.on(names.apply(moved.graph()));
      double[] excess = new double[6];
      for (int e = 0; e < point.values().size(); e++) {
        excess[moved.graph().edges().get(e).u()] += point.values().get(e).doubleValue();
        excess[moved.graph().edges().get(e).v()] -= point.values().get(e).doubleValue();
      }
      assertThat(excess).containsOnly(0);
      assertThat(point.values()).isSubsetOf(Rational.of(1, 2), Rational.ONE);
      met.add(moved.graph());
    }
    assertThat(met).hasSizeGreaterThan(100);
  }

  /** The graphs are those that the release adc9ed4 gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "matching; G~~m~{ GlSmJ{",
        "triangle-cover; G~~~~{ Gzx[HO",
        "dominating-set; Gny~~w G~]~]{"
      })
  void aChainOfAnEarlierStudyStaysAsItWas(String formulation, String graphs) {
    assertThat(
            found("moves=costs sizes=8 steps=6000 chains=2 formulation=" + formulation).stream()
                .map(entry -> entry.graph().toString())
                .collect(joining(" ")))
        .isEqualTo(graphs);
  }
}

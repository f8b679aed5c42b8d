package org.fdt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.InstanceFiles;
import org.fdt.Options;
import org.fdt.internal.gap.ModelSymmetries;
import org.fdt.internal.point.columns.Decomposer;
import org.fdt.internal.polyhedra.ConePart;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Orbit;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The listing of orbits against other programs, the settling of their points, what looking for
 * symmetries costs, and what a second core gives.
 */
final class SymmetryBench {
  private static final EnumerationLimits ONE_THREAD =
      new EnumerationLimits(() -> {}, Long.MAX_VALUE);

  /** With so many points, a measurement meets none more than twice. */
  private static final int SAMPLE = 60_000;

  private final PeerListing peers;

  SymmetryBench(Path scratch) {
    peers = new PeerListing(scratch.resolve("model.ine"), scratch.resolve("model.ext"), 120);
  }

  /** Ours reads the same file, finds the group, and writes a point and the size of each orbit. */
  void listing() throws IOException, InterruptedException {
    MixedModel model = Models.subtours(8);
    List<Row> rows = new ArrayList<>(model.rows());
    for (int i = 0; i < model.variables(); i++) {
      rows.addAll(List.of(Row.named("").plus(1, i).atLeast(0), Row.named("").plus(1, i).atMost(1)));
    }
    peers.write(model.variables(), rows);
    double ours = Stopwatch.medians(this::list)[0];
    Bench.print(
        "%s: %d orbits in %.4f s", model.name(), Files.readAllLines(peers.output()).size(), ours);
    peers.compare(ours);
  }

  /** The orbits that a walk finds, until it has so many. It takes their cones in a random order. */
  private static Set<Orbit> orbits(GapDefinition definition, OrbitGraph graph, int enough) {
    Orbit first =
        ModelSymmetries.somePoint(definition, Budget.unlimited())
            .flatMap(point -> graph.orbitNear(point, ONE_THREAD))
            .orElseThrow();
    Set<Orbit> orbits = new HashSet<>(Set.of(first));
    List<Map.Entry<Orbit, ConePart>> open =
        new ArrayList<>(List.of(Map.entry(first, ConePart.WHOLE)));
    Random random = new Random(1);
    while (!open.isEmpty() && orbits.size() < enough) {
      Map.Entry<Orbit, ConePart> next = open.remove(random.nextInt(open.size()));
      OrbitGraph.Expansion found =
          graph.expand(next.getKey(), next.getValue(), Integer.MAX_VALUE, ONE_THREAD);
      found.parts().forEach(part -> open.add(Map.entry(next.getKey(), part)));
      found.neighbours().keySet().stream()
          .filter(orbits::add)
          .forEach(orbit -> open.add(Map.entry(orbit, ConePart.WHOLE)));
    }
    return orbits;
  }

  /** How fast points are shown to be within the gap, against the release. */
  static void settling() throws IOException {
    settling(Models.subtours(12), "metric x", "6/5");
    settling(Models.directedSubtours(8), "directed-metric x", "4/3");
  }

  private static void settling(MixedModel model, String rule, String gap) throws IOException {
    GapDefinition definition = Question.of(model.over(rule)).definition();
    OrbitGraph graph = ModelSymmetries.find(definition, ONE_THREAD).orElseThrow();
    List<List<String>> points = new ArrayList<>();
    for (Orbit orbit : orbits(definition, graph, SAMPLE)) {
      points.add(orbit.point().stream().map(Rational::toString).toList());
    }
    Collections.shuffle(points, new Random(1));
    Decomposer decomposer = new Decomposer(definition);
    decomposer.useSymmetries(graph.symmetries().smallMoves());
    try (Release release = new Release()) {
      double[] times =
          Stopwatch.medians(
              release.settling(InstanceFiles.toLp(model, model.name()), rule, gap, points),
              new Settling(decomposer::factorWithin, gap, points));
      Bench.ratio(
          "settling on " + model.name() + ", over commit " + Release.COMMIT,
          times[0],
          times[1],
          Settling.POINTS_IN_A_RUN);
    }
  }

  private void list() {
    GapDefinition definition =
        Question.of(InstanceFiles.readModel(peers.input()).over("all")).definition();
    Set<Orbit> orbits =
        orbits(
            definition,
            ModelSymmetries.find(definition, ONE_THREAD).orElseThrow(),
            Integer.MAX_VALUE);
    try {
      Files.writeString(
          peers.output(),
          orbits.stream()
              .map(orbit -> orbit.size() + ": " + PeerListing.line(orbit.point().stream()))
              .collect(joining()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void gaps() {
    for (MixedModel model : List.of(Models.randomCover(12, 20), Models.randomCover(17, 34))) {
      MixedInstance cover = model.over("all");
      Options options = Options.defaults();
      double[] times =
          Stopwatch.closeMedians(
              () -> Fdt.gap(cover, options), () -> Fdt.gap(cover, options.withSymmetry(false)));
      Gap gap = Fdt.gap(cover);
      Bench.print(
          "%s (%s, %d symmetries, %,d points): %.4f s, which is %.2f times the time with symmetry"
              + " off",
          model.name(),
          gap.status().label(),
          gap.symmetries(),
          gap.extremePoints(),
          times[0],
          times[0] / times[1]);
    }
    MixedInstance tours = Models.subtours(10).over("metric x");
    String allowed = taskset("-cp").replaceAll("(?s).*: ", "").strip();
    List<String> cores =
        Stream.of(allowed.split(",", -1))
            .map(range -> range.split("-", -1))
            .flatMap(
                ends ->
                    IntStream.rangeClosed(
                            Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .mapToObj(String::valueOf))
            .toList();
    try {
      double[] times =
          Stopwatch.medians(
              () -> gap(tours, cores.subList(0, 1)), () -> gap(tours, cores.subList(0, 2)));
      Bench.print(
          "the gap on 10 cities: %.2f s on one core and %.2f s on two, so %.2f times as fast",
          times[0], times[1], times[0] / times[1]);
    } finally {
      taskset("-acp", allowed);
    }
  }

  /** All of this JVM's threads are held to the cores, its compiler and collector too. */
  private static void gap(MixedInstance model, List<String> cores) {
    // Java takes a moment to notice.
    for (int tries = 0;
        tries < 100 && (tries == 0 || Runtime.getRuntime().availableProcessors() != cores.size());
        tries++) {
      taskset("-acp", String.join(",", cores));
    }
    if (Runtime.getRuntime().availableProcessors() != cores.size()
        || Fdt.gap(model).status() != Gap.Kind.EXACT) {
      throw new IllegalStateException("the gap was not found on the cores " + cores);
    }
  }

  private static String taskset(String... options) {
    List<String> command = new ArrayList<>(List.of(options));
    command.add(0, "taskset");
    command.add(String.valueOf(ProcessHandle.current().pid()));
    try (InputStream out =
        new ProcessBuilder(command).redirectErrorStream(true).start().getInputStream()) {
      return new String(out.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

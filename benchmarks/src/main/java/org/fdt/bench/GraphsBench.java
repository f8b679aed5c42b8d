package org.fdt.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.fdt.Fdt;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.model.Budget;
import org.fdt.spi.Family;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;

/** The method gap on the dominating sets of all graphs of a size, against an earlier release. */
final class GraphsBench {
  private static final int VERTICES = 8;

  private GraphsBench() {}

  static void run() throws IOException {
    Family family = Fdt.family("graphs");
    Parameters parameters =
        new Parameters(
            Map.of("vertices", List.of("" + VERTICES), "formulation", List.of("dominating-set")),
            Map.of());
    Storage files = new HadoopStorage(new Configuration(false));
    Instances block = family.open(parameters, family.blocks(parameters, files).get(0), 1, files);
    List<List<List<Integer>>> graphs =
        IntStream.range(0, block.count())
            .mapToObj(
                i -> block.graphs().orElseThrow().graph(i, Budget.unlimited(), text -> {}).graph())
            .map(graph -> IntStream.range(0, VERTICES).mapToObj(graph::neighbours).toList())
            .toList();
    try (Release release = new Release()) {
      double[] seconds =
          Stopwatch.closeMedians(release.dominatingSets(graphs), new DominatingSets(graphs));
      Bench.ratio(
          "the method gap, over commit " + Release.COMMIT, seconds[0], seconds[1], graphs.size());
    }
  }
}

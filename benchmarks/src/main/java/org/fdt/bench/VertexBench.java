package org.fdt.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.InstanceFiles;
import org.fdt.internal.gap.ExtremePoints;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.question.Question;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Our enumeration on one thread against lrs and cdd. Each reads a covering model's dominant from
 * the same file, computes exactly, and writes the vertices to a file.
 */
final class VertexBench {
  private final PeerListing peers;

  VertexBench(Path scratch) {
    peers = new PeerListing(scratch.resolve("model.ine"), scratch.resolve("model.ext"), 60);
  }

  void run() throws IOException, InterruptedException {
    Path models = Models.publicData("formulations");
    if (!Files.isDirectory(models)) {
      Bench.print("vertices: skipped, as %s is absent", models);
      return;
    }
    for (String name : List.of("sts15", "dodecahedron", "tap4")) {
      BinaryProgram program =
          (BinaryProgram) InstanceFiles.read(models.resolve(name + ".lp")).get(0).problem();
      List<Row> dominant = new ArrayList<>(program.rows());
      IntStream.range(0, program.variables())
          .forEach(i -> dominant.add(Row.named("sign").plus(1, i).atLeast(0)));
      peers.write(program.variables(), dominant);
      double ours = Stopwatch.medians(this::list)[0];
      Bench.print("vertices of %s: %.4f s", name, ours);
      peers.compare(ours);
    }
  }

  private void list() {
    try (Writer out = Files.newBufferedWriter(peers.output())) {
      for (List<Rational> point :
          new ExtremePoints(
                  Question.of(InstanceFiles.read(peers.input()).get(0)).definition(),
                  new EnumerationLimits(() -> {}, Long.MAX_VALUE))
              .all()) {
        out.write(PeerListing.line(point.stream()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

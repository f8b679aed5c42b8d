package org.fdt.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.model.MixedModel;

/** The settling of listed points outside covering models, against an earlier release. */
final class SettlingBench {
  private static final Duration WINDOW = Duration.ofSeconds(30);

  private final Path scratch;

  SettlingBench(Path scratch) {
    this.scratch = scratch;
  }

  void run() throws IOException {
    try (Release release = new Release()) {
      for (MixedModel model :
          List.of(Models.subtours(8), Models.location(4, 6, true), Models.location(4, 6, false))) {
        Path file =
            Files.writeString(scratch.resolve("model.lp"), LpWriter.text(model, model.name()));
        double before = release.settlingRate(file, WINDOW);
        double now = new SettlingRate(file, WINDOW).getAsDouble();
        Bench.print(
            "%s: %,.0f points a second, against %,.0f at %s, so %.1f times the rate",
            model.name(), now, before, Release.COMMIT, now / before);
      }
    }
  }
}

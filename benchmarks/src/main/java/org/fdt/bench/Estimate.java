package org.fdt.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.Result;
import org.fdt.internal.question.Question;
import org.fdt.jobs.io.ParquetOutput;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.subject.RowFactory;
import org.fdt.jobs.subject.Subject;
import org.fdt.model.Instance;
import org.fdt.spi.Block;
import org.fdt.spi.Instances;
import org.fdt.spi.Method;

/**
 * What a Carr-Vempala study would cost, from a sample of its points.
 *
 * @param file the sample's rows, as Parquet
 */
record Estimate(double points, double secondsPerPoint, long bytesPerPoint, byte[] file) {
  private static final int POINTS = 4000;

  /** Lists one block in {@code step}, and solves and stores points evenly spread over those. */
  static Estimate of(int k, int step) throws IOException {
    Workload workload = Workload.carrVempala(k);
    List<Block> blocks = new ArrayList<>(workload.blocks());
    Collections.shuffle(blocks, new Random(1));
    List<Instances> listed =
        blocks.subList(0, blocks.size() / step).stream().map(workload::open).toList();
    long found = listed.stream().mapToLong(Instances::count).sum();
    double count = (double) found * blocks.size() / listed.size();
    List<Instance> sample = Workload.every((int) (found / POINTS), listed);
    EngineBench.engine(sample.subList(0, POINTS / 4), "exact").run();
    RowFactory factory = new RowFactory("cv", workload.family().name(), "", Options.defaults(), "");
    List<ResultRow> rows = new ArrayList<>();
    Method exact = Fdt.method("exact");
    double seconds =
        Stopwatch.seconds(
            () -> {
              for (Instance point : sample) {
                Subject subject = new Subject(Question.of(point), "");
                Result result = Fdt.solve(point, exact, Options.defaults());
                rows.add(factory.solved(rows.size(), subject, "exact", result, Duration.ZERO));
              }
            });
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ParquetOutput parquet = new ParquetOutput(file, Column.FIELDS)) {
      for (ResultRow row : rows) {
        parquet.write(row.values());
      }
    }
    double scale = count / rows.size();
    Bench.print(
        "k = %d: %,.0f points (from 1 block in %d), %.2f ms and %d bytes a point (from %d), so %.1f"
            + " core-hours and %.1f GB",
        k,
        count,
        step,
        1000 * seconds / rows.size(),
        file.size() / rows.size(),
        rows.size(),
        seconds * scale / 3600,
        file.size() * scale / 1e9);
    return new Estimate(
        count, seconds / rows.size(), file.size() / rows.size(), file.toByteArray());
  }
}

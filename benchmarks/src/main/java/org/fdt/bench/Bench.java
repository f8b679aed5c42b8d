package org.fdt.bench;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Names;
import org.fdt.jobs.spark.Logs;

/** Runs the named measurements, or all of them, from the checkout's root. */
public final class Bench {
  private Bench() {}

  private interface Measurement {
    void run() throws IOException, InterruptedException;
  }

  /** The first argument is a scratch folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Logs.configure(false);
    SweepBench sweeps = new SweepBench(Path.of(arguments[0]));
    DriverBench driver = new DriverBench(Path.of(arguments[0]));
    Map<String, Measurement> all = new LinkedHashMap<>();
    all.put("2ec", EngineBench::twoEc);
    all.put("problems", EngineBench::problems);
    all.put("target", EngineBench::target);
    all.put("release", EngineBench::release);

    all.put("graphs", GraphsBench::run);
    all.put("commands", new CommandsBench(Path.of(arguments[0]))::run);
    all.put("cones", new CommandsBench(Path.of(arguments[0]))::cones);
    all.put("settling", SymmetryBench::settling);
    all.put("tap", EngineBench::tap);
    all.put("enumeration", EngineBench::enumeration);
    all.put("search", SearchBench::run);
    all.put("vertices", new VertexBench(Path.of(arguments[0]))::run);
    all.put("orbits", new SymmetryBench(Path.of(arguments[0]))::listing);
    all.put("symmetry", SymmetryBench::gaps);
    all.put("networks", NetworksBench::run);
    all.put("proof", new CommandsBench(Path.of(arguments[0]))::proof);
    all.put("python", () -> python("python_calls.py"));
    all.put(
        "python-sweep", () -> python("python_sweeps.py", Release.COMMIT, Release.JAR.toString()));
    all.put("sweep", sweeps::overhead);
    all.put("returned", driver::returnedBytes);
    all.put("driver", driver::simulation);
    all.put("aggregation", sweeps::aggregation);
    all.put("memory", sweeps::memory);
    all.put(
        "estimate",
        () -> {
          Estimate.of(20, 1);
          Estimate.of(22, 10);
        });
    print(
        "Java %s on %d processors", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String name :
        arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : all.keySet()) {
      Names.lookUp("measurement", name, all).run();
    }
  }

  /** Prints how many times faster one job is than another on the same instances. */
  static void ratio(String what, double slowSeconds, double fastSeconds, int instances) {
    print(
        "%s: %.2f times as fast (%.4f ms an instance against %.4f ms)",
        what,
        slowSeconds / fastSeconds,
        1000 * fastSeconds / instances,
        1000 * slowSeconds / instances);
  }

  @FormatMethod
  static void print(String pattern, Object... values) {
    System.out.println(String.format(Locale.ROOT, pattern, values));
  }

  private static void python(String script, String... arguments)
      throws IOException, InterruptedException {
    new ProcessBuilder(
            Stream.concat(Stream.of("python3", "benchmarks/" + script), Stream.of(arguments))
                .toList())
        .inheritIO()
        .start()
        .waitFor();
  }
}

package org.fdt.bench;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.Result;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** An earlier release's jar, which {@code scripts/bench} builds, in a class loader of its own. */
final class Release implements AutoCloseable {
  static final String COMMIT = System.getProperty("fdt.release.commit", "");

  static final Path ROOT = Path.of(System.getProperty("fdt.release.root", ""));
  static final Path JAR = ROOT.resolve("spark-jobs/target/fdt.jar");

  private final URLClassLoader loader;

  Release() throws IOException {
    URL jar = JAR.toUri().toURL();
    URL own = Release.class.getProtectionDomain().getCodeSource().getLocation();
    loader = new URLClassLoader(new URL[] {jar, own}, ClassLoader.getPlatformClassLoader());
  }

  /** The job of finding each point's exact gap with the release, or a factor within a target. */
  Runnable exact(List<Instance> instances, @Nullable Rational target) {
    List<String> points =
        instances.stream()
            .map(
                one ->
                    new Certificate(
                            one.problem(), one.point().orElseThrow(), Rational.ONE, List.of(), null)
                        .toJson())
            .toList();

    return load(Exact.class, points, Objects.toString(target, ""));
  }

  /** The job of settling {@link DominatingSets} with the release. */
  Runnable dominatingSets(List<List<List<Integer>>> graphs) {
    return load(DominatingSets.class, graphs);
  }

  /** The job of {@link Settling} with the release. */
  Runnable settling(String model, String rule, String bound, List<List<String>> points) {
    return load(Settling.class, model, rule, bound, points);
  }

  /** One of our classes, linked to the release, and made by its one public constructor. */
  private Runnable load(Class<? extends Runnable> own, Object... arguments) {
    try {
      Runnable job =
          (Runnable) loader.loadClass(own.getName()).getConstructors()[0].newInstance(arguments);
      return () -> inside(job);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the release cannot be loaded", e);
    }
  }

  private void inside(Runnable job) {
    ClassLoader outer = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      job.run();
    } finally {
      Thread.currentThread().setContextClassLoader(outer);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }

  /** Runs inside the release, so it uses the released API alone. Points come as certificates. */
  public static final class Exact implements Runnable {
    private final List<Instance> instances;
    private final Options options;

    public Exact(List<String> points, String target) {
      options = Options.defaults().withTarget(target.isEmpty() ? null : Rational.parse(target));
      instances =
          points.stream()
              .map(Proof::fromJson)
              .map(proof -> Instance.atPoint("point", proof.problem(), proof.point()))
              .toList();
    }

    private boolean settles(Instance instance) {
      Result result = Fdt.solve(instance, "exact", options);
      return options.target().isPresent() ? result.factor().isPresent() : result.isTight();
    }

    @Override
    public void run() {
      if (!instances.stream().allMatch(this::settles)) {
        throw new IllegalStateException("the release has failed on a point");
      }
    }
  }
}

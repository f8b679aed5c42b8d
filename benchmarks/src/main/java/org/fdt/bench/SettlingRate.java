package org.fdt.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.DoubleSupplier;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.InstanceFiles;
import org.fdt.Options;

/**
 * How many points {@code gap} settles in a second, on all cores, once it has listed them. It also
 * runs inside the release, so it uses the released API alone.
 */
public final class SettlingRate implements DoubleSupplier {
  private final Path model;
  private final Duration window;
  private final Options options = Options.defaults().withSymmetry(false);

  /** The last report that was still about the listing. */
  private long start;

  private boolean hasList;

  /** Settling is stopped after the window. */
  public SettlingRate(Path model, Duration window) {
    this.model = model;
    this.window = window;
  }

  @Override
  public double getAsDouble() {
    start = System.nanoTime();
    // With so long a limit, no thread gives up on the list to go on searching.
    Gap gap =
        Fdt.gap(
            InstanceFiles.read(model).get(0),
            options.withTimeLimit(Duration.ofDays(1)),
            this::watch);
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    if (Thread.interrupted() ? !hasList : gap.status() != Gap.Kind.EXACT) {
      throw new IllegalStateException(model + " was not settled: " + gap.message());
    }
    try {
      // The release counts in a long.
      return ((Number) Gap.class.getMethod("extremePoints").invoke(gap)).doubleValue() / seconds;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the count of points cannot be read", e);
    }
  }

  private void watch(Gap soFar) {
    hasList = soFar.message().endsWith("are settled") || soFar.status() == Gap.Kind.EXACT;
    if (!hasList) {
      start = System.nanoTime();
    } else if (System.nanoTime() - start > window.toNanos()) {
      Thread.currentThread().interrupt();
    }
  }
}

package org.fdt;

import java.time.Duration;
import java.util.Optional;
import org.fdt.internal.point.Run;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** The settings of a run. Each {@code with} method returns a changed copy. */
public final class Options {
  private static final Options DEFAULTS =
      new Options(1, Duration.ofSeconds(60), Long.MAX_VALUE, null, true);

  final Run.Settings run;

  private Options(
      long seed,
      Duration timeLimit,
      long workLimit,
      @Nullable Rational target,
      boolean usesSymmetry) {
    run = new Run.Settings(seed, timeLimit, workLimit, target, usesSymmetry);
  }

  /** Seed 1, a time limit of one minute, and no target. */
  public static Options defaults() {
    return DEFAULTS;
  }

  public Options withSeed(long seed) {
    return new Options(seed, timeLimit(), run.workLimit(), run.target(), run.usesSymmetry());
  }

  public Options withTimeLimit(Duration limit) {
    return new Options(seed(), limit, run.workLimit(), run.target(), run.usesSymmetry());
  }

  /**
   * Ends a method's run as its time limit does, but after so many steps of work. While the time
   * limit is far off, the result is the same on every machine, though not in every version.
   */
  public Options withWorkLimit(long steps) {
    return new Options(seed(), timeLimit(), steps, run.target(), run.usesSymmetry());
  }

  /** Lets {@code exact} stop as soon as its factor is at most this. */
  public Options withTarget(@Nullable Rational factor) {
    return new Options(seed(), timeLimit(), run.workLimit(), factor, run.usesSymmetry());
  }

  /**
   * Whether {@code Fdt.gap} examines only one point of each orbit under the model's symmetries, as
   * it does by default. If not, {@code Fdt.strengthen} adds no images either.
   */
  public Options withSymmetry(boolean isUsed) {
    return new Options(seed(), timeLimit(), run.workLimit(), run.target(), isUsed);
  }

  public long seed() {
    return run.seed();
  }

  public Duration timeLimit() {
    return run.timeLimit();
  }

  public Optional<Rational> target() {
    return Optional.ofNullable(run.target());
  }
}

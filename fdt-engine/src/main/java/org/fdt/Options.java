package org.fdt;

import java.time.Duration;
import java.util.Optional;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** The settings of a run. Each {@code with} method returns a changed copy. */
public final class Options {
  private static final Options DEFAULTS =
      new Options(1, Duration.ofSeconds(60), Long.MAX_VALUE, null, true);

  private final long seed;
  private final Duration timeLimit;
  private final long workLimit;
  private final @Nullable Rational target;
  private final boolean usesSymmetry;

  private Options(
      long seed,
      Duration timeLimit,
      long workLimit,
      @Nullable Rational target,
      boolean usesSymmetry) {
    this.seed = seed;
    this.timeLimit = timeLimit;
    this.workLimit = workLimit;
    this.target = target;
    this.usesSymmetry = usesSymmetry;
  }

  /** Seed 1, a time limit of one minute, and no target. */
  public static Options defaults() {
    return DEFAULTS;
  }

  public Options withSeed(long newSeed) {
    return new Options(newSeed, timeLimit, workLimit, target, usesSymmetry);
  }

  public Options withTimeLimit(Duration limit) {
    return new Options(seed, limit, workLimit, target, usesSymmetry);
  }

  /**
   * Ends a method's run as its time limit does, but after so many steps of work. While the time
   * limit is far off, the result is the same on every machine, though not in every version.
   */
  public Options withWorkLimit(long steps) {
    return new Options(seed, timeLimit, steps, target, usesSymmetry);
  }

  /** Lets {@code exact} stop as soon as its factor is at most this. */
  public Options withTarget(@Nullable Rational factor) {
    return new Options(seed, timeLimit, workLimit, factor, usesSymmetry);
  }

  /**
   * Whether {@code Fdt.gap} examines only one point of each orbit under the model's symmetries, as
   * it does by default. If not, {@code Fdt.strengthen} adds no images either.
   */
  public Options withSymmetry(boolean isUsed) {
    return new Options(seed, timeLimit, workLimit, target, isUsed);
  }

  boolean usesSymmetry() {
    return usesSymmetry;
  }

  public long seed() {
    return seed;
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  long workLimit() {
    return workLimit;
  }

  public Optional<Rational> target() {
    return Optional.ofNullable(target);
  }
}

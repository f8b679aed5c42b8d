package org.fdt.jobs.config;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fdt.Options;
import org.fdt.model.Rational;
import org.fdt.spi.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * One family's instances, and the methods to run on each.
 *
 * @param parameters the family's own settings
 * @param optima known optimal costs, by the names in the user's file
 */
public record Experiment(
    String name,
    String family,
    Map<String, List<String>> parameters,
    List<String> methods,
    long timeLimitMillis,
    @Nullable Rational target,
    Map<String, Double> optima,
    @Nullable Published published)
    implements Serializable {

  public Options options(long seed) {
    return Options.defaults()
        .withSeed(seed)
        .withTimeLimit(Duration.ofMillis(timeLimitMillis))
        .withTarget(target);
  }

  public Parameters familyParameters() {
    return new Parameters(parameters, Map.of());
  }

  /** The same without what only the tables need, which is all that executors are sent. */
  public Experiment forSolving() {
    return new Experiment(
        name, family, parameters, methods, timeLimitMillis, target, Map.of(), null);
  }
}

package org.fdt.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdt.model.InvalidInputException;

/**
 * A source of instances. The driver lists its blocks, which are small descriptions; an executor
 * opens a block and builds the instances. The same parameters and seed must give the same names and
 * contents on every machine, and a block's instances keep their positions when a study grows.
 */
public interface Family {
  /** The name in configs and in the {@code family} column. */
  String name();

  /** The keys that an experiment of this family may set. */
  Set<String> parameters();

  /**
   * Lists the blocks, without building instances.
   *
   * @throws InvalidInputException if a parameter is missing or out of range
   */
  List<Block> blocks(Parameters parameters, Storage storage);

  /**
   * Opens a block that {@link #blocks} listed.
   *
   * @throws InvalidInputException if its input cannot be read
   */
  Instances open(Parameters parameters, Block block, long seed, Storage storage);

  /**
   * The settings that stored rows depend on, with defaults filled in. A study refuses to change
   * them. Settings that only add blocks or lengthen them, such as sizes and counts, are left out.
   */
  Map<String, String> meaning(Parameters parameters);

  /**
   * Further settings, which it takes from files that may change later. A study stores them with the
   * experiment's first rows, and from then on gives those among the parameters.
   */
  default Map<String, String> snapshot(Parameters parameters, Storage storage) {
    return Map.of();
  }

  /** Whether each instance is what a long search finds, so that a sweep must not search twice. */
  default boolean searches(Parameters parameters) {
    return search(parameters).isPresent();
  }

  /** The problem that is searched, if the searches are not over a formulation's graphs. */
  default Optional<Search> search(Parameters parameters) {
    return Optional.empty();
  }

  /**
   * Whether each of its blocks that has no instance has an {@linkplain Instances#exploration
   * exploration}.
   */
  default boolean explores(Parameters parameters) {
    return false;
  }

  /** Whether its models of graphs come from the user's code, which a sweep asks again. */
  default boolean asksUsersCode(Parameters parameters) {
    return false;
  }

  /** Whether a sweep must test that its models of graphs do not depend on the vertices' numbers. */
  default boolean mayDependOnLabels(Parameters parameters) {
    return false;
  }

  /** The model whose points a block holds, if there is one. They bound that model's gap. */
  default Optional<ModelPoints> pointsOf(Block block) {
    return Optional.empty();
  }

  /**
   * Some points of one model.
   *
   * @param file the name of the model, or of the list
   * @param isExhaustive whether the file's blocks hold all the model's fractional extreme points.
   *     That is not checked, and an exact gap of the model rests on it.
   */
  record ModelPoints(String file, boolean isExhaustive) {}
}

package org.fdt.internal.search;

import java.util.Locale;
import java.util.function.Consumer;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.spi.Instances;
import org.fdt.spi.Seeds;

/** The chains of one problem and size. An instance is the best point that its chain meets. */
public record Chains(SearchSpace space, int size, int count, int steps, long seed)
    implements Instances {
  private static final int STEPS_BETWEEN_REPORTS = 64;

  @Override
  public String name(int index) {
    return space.label() + size + "-" + index;
  }

  @Override
  public int size(int index) {
    return size;
  }

  @Override
  public Instance get(int index, Budget budget) {
    return get(index, budget, progress -> {});
  }

  /** Runs a chain to its end. The best gap that it reports on the way is not yet proved. */
  @Override
  public Instance get(int index, Budget budget, Consumer<String> progress) {
    Chain chain = new Chain(space, size, Seeds.random(seed, name(index)), budget, candidate -> {});
    for (int left = steps; ; left -= STEPS_BETWEEN_REPORTS) {
      long percent = 100L * (steps - Math.max(0, left)) / steps;
      progress.accept(
          String.format(Locale.ROOT, "%s %d%% at %.4f", name(index), percent, chain.bestGap()));
      if (left <= 0) {
        return chain.best().toInstance(name(index));
      }
      chain.advance(Math.min(left, STEPS_BETWEEN_REPORTS));
    }
  }
}

package org.fdt.internal.search;

import java.util.Random;
import org.fdt.spi.Search;

/** All that a search for the worst instances needs of one problem. */
public abstract class SearchSpace implements Search {
  private final String label;
  private final Sizes sizes;
  private final Landmark landmark;

  /** The sizes that can be searched, and what they count. */
  public record Sizes(int least, int most, String unit) {}

  /**
   * How a chain anneals. It cools from hot to cold again and again, each time from a new state.
   *
   * @param steps the default length of a chain
   * @param round the steps of one cooling
   */
  public record Schedule(int steps, int round, double hot, double cold) {}

  protected SearchSpace(String label, Sizes sizes, Landmark landmark) {
    this.label = label;
    this.sizes = sizes;
    this.landmark = landmark;
  }

  public abstract Schedule schedule(int size);

  /** A random state of the size. It need not be feasible. */
  public abstract Candidate draw(int size, Random random);

  public final Sizes sizes() {
    return sizes;
  }

  @Override
  public final String label() {
    return label;
  }

  @Override
  public final String unit() {
    return sizes.unit;
  }

  @Override
  public final Landmark landmark() {
    return landmark;
  }
}

package org.fdt.internal.search;

import org.fdt.spi.Search;

/** All that a search for the worst instances needs of one problem. */
public abstract class SearchSpace implements Space<Candidate>, Search {
  private final String label;
  private final Sizes sizes;
  private final Landmark landmark;

  protected SearchSpace(String label, Sizes sizes, Landmark landmark) {
    this.label = label;
    this.sizes = sizes;
    this.landmark = landmark;
  }

  @Override
  public final Sizes sizes() {
    return sizes;
  }

  @Override
  public final String label() {
    return label;
  }

  @Override
  public final String unit() {
    return sizes.unit();
  }

  @Override
  public final Landmark landmark() {
    return landmark;
  }
}

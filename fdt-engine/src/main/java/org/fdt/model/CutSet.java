package org.fdt.model;

import java.util.BitSet;

/**
 * Names one row of a model's rules for cuts.
 *
 * @param rule the index of a {@link CutRule}
 * @param places the cut, which nobody may change
 */
public record CutSet(int rule, BitSet places) {
  public Row row(MixedModel model) {
    return model.cuts().get(rule).row(places);
  }
}

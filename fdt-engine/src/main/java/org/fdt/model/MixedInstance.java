package org.fdt.model;

import java.util.List;

/** An instance that was made by giving a {@link MixedModel} the rules for its costs, or none. */
public final class MixedInstance extends Instance {
  MixedInstance(Instance parts) {
    super(parts);
  }

  @Override
  public MixedInstance withPoint(List<Rational> values) {
    return new MixedInstance(super.withPoint(values));
  }

  @Override
  public MixedInstance withName(String newName) {
    return new MixedInstance(super.withName(newName));
  }

  @Override
  public MixedInstance over(List<String> more) {
    return new MixedInstance(super.over(more));
  }

  @Override
  public MixedInstance withCuts(List<String> more) {
    return new MixedInstance(super.withCuts(more));
  }

  @Override
  public MixedInstance withCuts(String... more) {
    return withCuts(List.of(more));
  }

  @Override
  public MixedInstance against(Instance second) {
    return new MixedInstance(super.against(second));
  }
}

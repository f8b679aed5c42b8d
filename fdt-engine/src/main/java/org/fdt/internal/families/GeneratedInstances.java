package org.fdt.internal.families;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.spi.Instances;

/** A block whose instances have one size, and are made from their numbers. */
record GeneratedInstances(
    int count, int size, IntFunction<String> names, BiFunction<Integer, Budget, Instance> maker)
    implements Instances {
  @Override
  public String name(int index) {
    return names.apply(index);
  }

  @Override
  public int size(int index) {
    return size;
  }

  @Override
  public Instance get(int index, Budget budget) {
    return maker.apply(index, budget);
  }
}

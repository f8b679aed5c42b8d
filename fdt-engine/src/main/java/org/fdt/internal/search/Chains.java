package org.fdt.internal.search;

import java.util.Optional;
import java.util.function.Consumer;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.spi.Instances;
import org.fdt.spi.Seeds;

/**
 * The chains of one problem and size.
 *
 * @param label starts each chain's name, which seeds it
 */
public record Chains(String label, Chain.Plan plan, int count, long seed) {
  public String name(int index) {
    return label + plan.size() + "-" + index;
  }

  /** Runs a chain to its end, and gives its best state. */
  public <S extends State<S>> Optional<S> run(
      Space<S> space, int index, Budget budget, Consumer<String> progress) {
    return new Chain<>(space, plan, Seeds.random(seed, name(index)), budget, state -> {})
        .run(text -> progress.accept(name(index) + " " + text));
  }

  /** An instance for each chain: the best point that it meets. */
  public Instances points(SearchSpace space) {
    return new Instances() {
      @Override
      public int count() {
        return count;
      }

      @Override
      public String name(int index) {
        return Chains.this.name(index);
      }

      @Override
      public int size(int index) {
        return plan.size();
      }

      @Override
      public Instance get(int index, Budget budget) {
        return get(index, budget, progress -> {});
      }

      @Override
      public Instance get(int index, Budget budget, Consumer<String> progress) {
        return run(space, index, budget, progress).orElseThrow().toInstance(name(index));
      }
    };
  }
}

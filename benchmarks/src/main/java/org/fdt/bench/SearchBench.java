package org.fdt.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.search.Candidate;
import org.fdt.internal.search.Chain;
import org.fdt.internal.search.SearchSpace;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.spi.Seeds;

/**
 * A whole chain's rate of evaluations, against plain {@code exact} on the points that it scores.
 */
final class SearchBench {
  private static final int SIZE = 24;
  private static final int SAMPLED_EVERY = 16;

  private SearchBench() {}

  static void run() {
    List<Candidate> scored = new ArrayList<>();
    chain(scored::add);
    List<Instance> sample =
        IntStream.range(0, scored.size())
            .filter(i -> i % SAMPLED_EVERY == 0)
            .mapToObj(i -> scored.get(i).toInstance("point"))
            .toList();
    double[] seconds =
        Stopwatch.medians(() -> chain(candidate -> {}), EngineBench.engine(sample, "exact"));
    double rate = scored.size() / seconds[0];
    Bench.print("search, 2ec at %d vertices: %.0f evaluations a second", SIZE, rate);
    Bench.ratio("search, over exact", seconds[1], sample.size() / rate, sample.size());
  }

  private static void chain(Consumer<Candidate> onScoring) {
    SearchSpace space = Names.lookUp("problem", "2ec", Domains.searchSpaces());
    Chain.Plan plan = new Chain.Plan(SIZE, space.schedule(SIZE).steps(false), false);
    new Chain<>(space, plan, Seeds.random(1, "bench"), Budget.unlimited(), onScoring)
        .run(progress -> {});
  }
}

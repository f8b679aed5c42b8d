package org.fdt.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.Result;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.spi.Block;
import org.fdt.spi.Family;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;

/** A family's instances, as a sweep with seed 1 would see them. */
record Workload(Family family, Parameters parameters) {
  private static final Storage STORAGE = new HadoopStorage(new Configuration());

  static Workload carrVempala(int k) {
    return of("carr-vempala", Map.of("cycle-vertices", List.of(Integer.toString(k))));
  }

  static Workload tap(int levels, int count) {
    return of(
        "random-tap",
        Map.of(
            "levels",
            List.of(Integer.toString(levels)),
            "count",
            List.of(Integer.toString(count))));
  }

  private static Workload of(String family, Map<String, List<String>> values) {
    return new Workload(Fdt.family(family), new Parameters(values, Map.of()));
  }

  List<Block> blocks() {
    return family.blocks(parameters, STORAGE);
  }

  Instances open(Block block) {
    return family.open(parameters, block, 1, STORAGE);
  }

  /** Every n-th instance. */
  List<Instance> every(int n) {
    return every(n, blocks().stream().map(this::open).toList());
  }

  static List<Instance> every(int n, List<Instances> blocks) {
    List<Instance> chosen = new ArrayList<>();
    long position = 0;
    for (Instances block : blocks) {
      for (int i = 0; i < block.count(); i++) {
        if (position++ % n == 0) {
          chosen.add(block.get(i, Budget.unlimited()));
        }
      }
    }
    return chosen;
  }

  /** Runs a method, which must succeed: a failure would be timed as if it were work. */
  static Result solve(Instance instance, String method, Options options) {
    Result result = Fdt.solve(instance, method, options);
    if (result.factor().isEmpty()) {
      throw new IllegalStateException(instance.name() + ": " + result.message());
    }
    return result;
  }
}

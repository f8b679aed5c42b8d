package org.fdt.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;

/** The generated models that several measurements use. */
final class Models {
  private Models() {}

  static Path publicData(String relative) {
    return Path.of(System.getProperty("fdt.data", "../shared/data"), relative);
  }

  static MixedModel subtours(int cities) {
    MixedModel.Builder model = MixedModel.minimize("the subtour model on " + cities + " cities");
    Map<Integer, Integer> ends = new LinkedHashMap<>();
    for (int u = 0; u < cities; u++) {
      for (int v = u + 1; v < cities; v++) {
        ends.put(model.binary("x_" + u + "_" + v, 1), 1 << u | 1 << v);
      }
    }
    for (int side = 1; side < 1 << (cities - 1); side++) {
      int inside = side;
      int size = Math.min(Integer.bitCount(side), cities - Integer.bitCount(side));
      Row.Builder cut = Row.named("cut" + side);
      ends.forEach((edge, both) -> cut.plus(Integer.bitCount(both & inside) % 2, edge));
      if (size != 2) {
        model.add(size == 1 ? cut.exactly(2) : cut.atLeast(2));
      }
    }
    return model.build();
  }

  /** The clients' assignments are 0/1 variables with costs, or else auxiliaries. */
  static MixedModel location(int sites, int clients, boolean isBinary) {
    MixedModel.Builder model =
        MixedModel.minimize(
            "facility location with %s sites and %s clients%s"
                .formatted(sites, clients, isBinary ? "" : ", assigned by auxiliaries"));
    IntStream.range(0, sites).forEach(site -> model.binary("y_" + site, 1));
    for (int client = 0; client < clients; client++) {
      Row.Builder served = Row.named("served" + client);
      for (int site = 0; site < sites; site++) {
        String name = "x_" + site + "_" + client;
        int assigned = isBinary ? model.binary(name, 1) : model.continuous(name, 0);
        served.plus(1, assigned);
        model.add(Row.named("open_" + name).plus(1, assigned).plus(-1, site).atMost(0));
      }
      model.add(served.exactly(1));
    }
    return model.build();
  }

  /** A set cover whose rows are random triples, so that it has no symmetry. */
  static MixedModel randomCover(int variables, int rows) {
    MixedModel.Builder model =
        MixedModel.minimize("a random cover with " + variables + " variables");
    IntStream.range(0, variables).forEach(i -> model.binary("x" + i, 1));
    Random random = new Random(1);
    for (int r = 0; r < rows; r++) {
      Row.Builder row = Row.named("r" + r);
      random.ints(0, variables).distinct().limit(3).forEach(i -> row.plus(1, i));
      model.add(row.atLeast(1));
    }
    return model.build();
  }
}

package org.fdt.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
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

  static MixedModel directedSubtours(int cities) {
    MixedModel.Builder model =
        MixedModel.minimize("the directed subtour model on " + cities + " cities");
    IntFunction<Row.Builder> leaving = arcs(cities, 0, name -> model.binary(name, 1));
    for (int side = 1; side < (1 << cities) - 1; side++) {
      if (Integer.bitCount(side) == 1 || Integer.bitCount(side) == cities - 1) {
        model.add(leaving.apply(side).exactly(1));
      } else if (side % 2 == 0) {
        model.add(leaving.apply(side).atLeast(1));
      }
    }
    return model.build();
  }

  /** The first vertices are the terminals, and the very first is the root. */
  static MixedModel bidirectedCuts(int vertices, int terminals) {
    MixedModel.Builder model =
        MixedModel.minimize(
            "the bidirected cuts of %s vertices with %s terminals".formatted(vertices, terminals));
    IntFunction<Row.Builder> leaving = arcs(vertices, 1, name -> model.integer(name, 1));
    for (int side = 1; side < 1 << vertices; side += 2) {
      if (Integer.numberOfTrailingZeros(~side) < terminals) {
        model.add(leaving.apply(side).atLeast(1));
      }
    }
    return model.build();
  }

  /**
   * Makes a variable for each arc into the vertices from one on, and gives the arcs that leave a
   * set.
   */
  private static IntFunction<Row.Builder> arcs(
      int vertices, int firstHead, ToIntFunction<String> variable) {
    List<int[]> arcs = new ArrayList<>();
    for (int u = 0; u < vertices; u++) {
      for (int v = firstHead; v < vertices; v++) {
        if (u != v) {
          arcs.add(new int[] {variable.applyAsInt("x_" + u + "_" + v), u, v});
        }
      }
    }
    return side -> {
      Row.Builder cut = Row.named("cut" + side);
      arcs.forEach(arc -> cut.plus(side >> arc[1] & ~side >> arc[2] & 1, arc[0]));
      return cut;
    };
  }

  static MixedModel matchings(int vertices) {
    MixedModel.Builder model = MixedModel.maximize("the matchings of " + vertices + " vertices");
    List<Row.Builder> stars =
        IntStream.range(0, vertices).mapToObj(v -> Row.named("star" + v)).toList();
    for (int u = 0; u < vertices; u++) {
      for (int v = u + 1; v < vertices; v++) {
        int edge = model.binary("x_" + u + "_" + v, 1);
        stars.get(u).plus(1, edge);
        stars.get(v).plus(1, edge);
      }
    }
    stars.forEach(star -> model.add(star.atMost(1)));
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

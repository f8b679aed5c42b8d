package org.fdt.bench;

import java.util.List;
import org.fdt.Fdt;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Settles dominating set on some graphs. It also runs inside the release, so it uses the released
 * API alone.
 */
public final class DominatingSets implements Runnable {
  private static final Rational LARGEST = Rational.of(7, 4);

  private final List<Instance> models;

  /**
   * Builds the models.
   *
   * @param graphs all those on eight vertices, as the neighbours of each vertex
   */
  public DominatingSets(List<List<List<Integer>>> graphs) {
    models = graphs.stream().map(DominatingSets::model).toList();
  }

  private static Instance model(List<List<Integer>> graph) {
    Model model = new Model("dominating set");
    for (int v = 0; v < graph.size(); v++) {
      Row.Builder around = Row.named("near_" + v).plus(1, model.binary("x_" + v, 1));
      graph.get(v).forEach(neighbour -> around.plus(1, neighbour));
      model.add(around.atLeast(1));
    }
    return model.build();
  }

  private static Rational gap(Instance model) {
    return Fdt.solve(model, "gap").factor().orElseThrow();
  }

  @Override
  public void run() {
    if (!models.stream()
        .map(DominatingSets::gap)
        .reduce(Rational.ONE, Rational::max)
        .equals(LARGEST)) {
      throw new IllegalStateException("the largest gap is not " + LARGEST);
    }
  }
}

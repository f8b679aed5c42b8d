package org.fdt.jobs.digest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.fdt.model.Rational;

/**
 * Intervals of factors, as in the paper: the first is closed, the others open below, with one more
 * at each end.
 */
public final class Buckets implements Serializable {

  private final List<String> written;
  private final List<Rational> edges;

  public Buckets(List<String> written) {
    this.written = List.copyOf(written);
    edges = written.stream().map(Rational::parse).toList();
  }

  public int indexOf(Rational factor) {
    if (factor.compareTo(edges.get(0)) < 0) {
      return 0;
    }
    int index = 1;
    while (index < edges.size() && factor.compareTo(edges.get(index)) > 0) {
      index++;
    }
    return index;
  }

  public List<String> labels() {
    List<String> labels = new ArrayList<>(List.of("< " + written.get(0)));
    for (int i = 1; i < written.size(); i++) {
      labels.add((i == 1 ? "[" : "(") + written.get(i - 1) + ", " + written.get(i) + "]");
    }
    labels.add("> " + written.get(written.size() - 1));
    return labels;
  }
}

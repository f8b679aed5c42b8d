package org.fdt.internal.formats.model;

import java.util.ArrayList;
import java.util.List;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.model.Rational;

/**
 * A V-representation of cdd or lrs. A row is 1 and a point, or 0 and a ray, which is passed over.
 */
public final class ExtReader {
  private ExtReader() {}

  /** A point, and the line on which it ends. */
  public record Vertex(List<Rational> values, int line) {}

  /** The points, of which there is at least one. */
  public static List<Vertex> read(String shownAs, String content, Decimals decimals) {
    CddText text = new CddText(shownAs, content, decimals);
    List<Vertex> vertices = new ArrayList<>();
    text.read(
        CddText.Kind.POINTS,
        option -> {},
        row -> {
          if (row.get(0).equals(Rational.ONE)) {
            vertices.add(
                new Vertex(List.copyOf(row.subList(1, row.size())), text.lines().lineNumber()));
          } else if (row.get(0).signum() != 0) {
            throw text.lines()
                .error("a row starts with 1 for a point or 0 for a ray, not with " + row.get(0));
          }
        });
    if (vertices.isEmpty()) {
      throw text.lines().error("the list holds no point");
    }
    return vertices;
  }
}

package org.fdt.internal.format;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.binary.files.CddText;
import org.fdt.internal.binary.files.ExtReader;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;

/** A model at each of the points of a list that cdd or lrs has made. */
public final class VertexList {
  private final Instance model;
  private final String name;
  private final String shownAs;
  private final List<ExtReader.Vertex> vertices;

  /**
   * Reads the list. Its columns are the model's variables, in their order.
   *
   * @param name what the instances are named after
   * @throws InvalidInputException if it is malformed, or of another dimension than the model
   */
  public VertexList(Instance model, String name, String shownAs, String text) {
    this.model = model;
    this.name = name;
    this.shownAs = shownAs;
    vertices = ExtReader.read(shownAs, text);
    int dimension = vertices.get(0).values().size();
    if (dimension != model.problem().variables()) {
      throw new InvalidInputException(
          "%s: its points have %s coordinates, and %s has %s variables"
              .formatted(shownAs, dimension, model.name(), model.problem().variables()));
    }
  }

  /** Whether the text is such a list. */
  public static boolean isOne(String text) {
    return CddText.kindOf(text).equals(Optional.of(CddText.Kind.POINTS));
  }

  public int count() {
    return vertices.size();
  }

  public String name(int index) {
    return name + "#" + (index + 1);
  }

  /**
   * The model at one point.
   *
   * @throws InvalidInputException if that is outside its relaxation
   */
  public Instance get(int index) {
    ExtReader.Vertex vertex = vertices.get(index);
    boolean looksRounded =
        vertex.values().stream().anyMatch(value -> value.denominator().toString().endsWith("0000"));
    return PointFile.within(model, vertex.values(), shownAs + ":" + vertex.line(), looksRounded)
        .withName(name(index));
  }
}

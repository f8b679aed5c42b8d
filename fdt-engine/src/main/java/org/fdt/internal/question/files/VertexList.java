package org.fdt.internal.question.files;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.model.CddText;
import org.fdt.internal.formats.model.ExtReader;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.model.InvalidInputException;

/** A model at each of the points of a list that cdd or lrs has made. */
public final class VertexList {
  private final ParsedFile model;
  private final String name;
  private final String shownAs;
  private final List<ExtReader.Vertex> vertices;

  /**
   * Reads the list. Its columns are the model's variables, in their order.
   *
   * @param name what the instances are named after
   * @throws InvalidInputException if it is malformed, or of another dimension than the model
   */
  public VertexList(
      ParsedFile read, String name, String shownAs, String text, FormatOption option) {
    Decimals decimals = option.decimals();
    this.name = name;
    this.shownAs = shownAs;
    vertices = ExtReader.read(shownAs, text, decimals);
    model = read.noting(decimals.note());
    int dimension = vertices.get(0).values().size();
    if (dimension != read.variables().size()) {
      throw new InvalidInputException(
          "%s: its points have %s coordinates, and %s has %s variables"
              .formatted(shownAs, dimension, read.name(), read.variables().size()));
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
  public ParsedFile get(int index) {
    ExtReader.Vertex vertex = vertices.get(index);
    boolean looksRounded =
        vertex.values().stream().anyMatch(value -> value.denominator().toString().endsWith("0000"));
    return PointFile.within(
        model.with(model.question().withName(name(index))),
        vertex.values(),
        shownAs + ":" + vertex.line(),
        looksRounded);
  }
}

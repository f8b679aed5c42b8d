package org.fdt.internal.cuts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.model.Budget;
import org.fdt.model.Row;

/** A cut, and then its other images under a model's symmetries. Each is given once. */
public final class CutImages {
  private final Cut first;
  private final List<Row> rows = new ArrayList<>();

  /** How each image but the first is made. A list of whole cuts could fill the heap. */
  private final List<Move> moves = new ArrayList<>();

  private record Move(int from, int[] generator) {}

  /** Lists them. Without generators, there is only the cut itself. */
  public CutImages(Cut cut, List<int[]> generators, String prefix, Budget budget) {
    first = cut;
    rows.add(cut.row(prefix + 1));
    Set<Row> seen = new HashSet<>(rows);
    for (int from = 0; from < rows.size(); from++) {
      budget.check();
      Row row = rows.get(from);
      for (int[] generator : generators) {
        Row.Builder terms = Row.named(prefix + (rows.size() + 1));
        IntStream.range(0, row.size())
            .forEach(k -> terms.plus(row.coefficient(k), generator[row.variable(k)]));
        Row image = terms.between(row.lower(), row.upper());
        if (seen.add(image)) {
          rows.add(image);
          moves.add(new Move(from, generator));
        }
      }
    }
  }

  /** Their rows, which are named by the prefix and a number from 1. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** An image, with the image of the point that breaks it. */
  public Cut get(int index) {
    Deque<int[]> path = new ArrayDeque<>();
    for (int at = index; at != 0; at = moves.get(at - 1).from) {
      path.push(moves.get(at - 1).generator);
    }
    Cut image = first;
    for (int[] generator : path) {
      image = image.image(generator);
    }
    return image;
  }
}

package org.fdt.internal.polyhedra;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** The real points that satisfy some rows. */
public final class Polyhedron {
  private final int dimension;
  private final List<LinearForm> equations = new ArrayList<>();
  private final List<LinearForm> inequalities = new ArrayList<>();

  public Polyhedron(int dimension, List<Row> rows) {
    this.dimension = dimension;
    for (Row row : rows) {
      Rational lower = row.lower();
      Rational upper = row.upper();
      boolean isEquation = row.isEquation();
      if (lower != null) {
        (isEquation ? equations : inequalities).add(LinearForm.of(row, lower, 1));
      }
      if (upper != null && !isEquation) {
        inequalities.add(LinearForm.of(row, upper, -1));
      }
    }
    // The orthant comes first, and then the rows of ever more variables. So each cone on the way is
    // that of a smaller model, and is seldom larger than the last.
    inequalities.sort(
        Comparator.comparing((LinearForm form) -> form.soleAxis() < 0)
            .thenComparing(LinearForm::compareFromLast));
  }

  /**
   * The vertices, in lexicographic order. If the polyhedron holds lines, they are those of its
   * section in which the earliest coordinates that can be are 0.
   *
   * @throws EnumerationLimits.OutOfRoom if memory runs out
   */
  public List<List<Rational>> vertices(EnumerationLimits limits) {
    return vertices(new BitSet(), new BitSet(), limits);
  }

  /**
   * Those of the vertices that are 0 in some coordinates and positive in others. No point may be
   * negative in any of these.
   *
   * <p>The zeros give a face. The bound of a positive coordinate is left out, since a vertex stays
   * one without an inequality that it is not tight on.
   */
  public List<List<Rational>> vertices(BitSet zero, BitSet positive, EnumerationLimits limits) {
    DoubleDescription cone = new DoubleDescription(dimension + 1, limits);
    equations.forEach(cone::equate);
    IntStream.concat(zero.stream(), lines(limits).keySet().stream().mapToInt(axis -> axis))
        .forEach(axis -> cone.equate(LinearForm.axis(axis)));
    cone.cut(LinearForm.HEIGHT);
    List<LinearForm> waiting =
        cone.cutLines(
            positive.isEmpty()
                ? inequalities
                : inequalities.stream()
                    .filter(form -> form.soleAxis() < 0 || !positive.get(form.soleAxis()))
                    .toList());
    if (cone.hasLines()) {
      return List.of();
    }
    for (int done = 0; done < waiting.size(); done++) {
      limits.watcher().reached(done, waiting.size(), cone.rays().size());
      cone.cut(waiting.get(done));
    }
    return points(
        cone.rays().stream()
            .filter(ray -> ray.signum(0) > 0)
            .filter(ray -> positive.stream().allMatch(axis -> ray.signum(axis + 1) > 0))
            .sorted(Ray::comparePoints)
            .toList());
  }

  /** Knows a polyhedron whose rows are not listed. */
  public interface Separation {
    /**
     * Some of its rows, each with a lower bound alone, that a point or a direction leaves. None if
     * it stays inside.
     */
    List<Row> broken(List<Rational> vector, boolean isDirection);
  }

  /**
   * Rows that make this polyhedron its intersection with another. A row is taken only when a vertex
   * or ray of the polyhedron so far breaks it.
   *
   * @throws EnumerationLimits.OutOfRoom if memory runs out
   */
  public List<Row> missingRows(Separation other, EnumerationLimits limits) {
    DoubleDescription cone = new DoubleDescription(dimension + 1, limits);
    equations.forEach(cone::equate);
    cone.cut(LinearForm.HEIGHT);
    List<LinearForm> waiting = cone.cutLines(inequalities);
    List<Row> missing = new ArrayList<>();
    Set<Ray> inside = new HashSet<>();
    for (Deque<Ray> open = untested(cone, inside); !open.isEmpty(); ) {
      limits.checkpoint().run();
      Ray ray = open.remove();
      Optional<LinearForm> own = waiting.stream().filter(form -> ray.side(form) < 0).findFirst();
      boolean isDirection = ray.signum(0) == 0;
      List<Row> broken =
          own.isPresent()
              ? List.of()
              : other.broken(isDirection ? ray.direction() : ray.point(), isDirection);
      if (own.isEmpty() && broken.isEmpty()) {
        inside.add(ray);
        continue;
      }
      own.ifPresent(cone::cut);
      broken.forEach(row -> cone.cut(LinearForm.of(row, requireNonNull(row.lower()), 1)));
      missing.addAll(broken);
      open = untested(cone, inside);
    }
    return missing;
  }

  /**
   * Directions come last. Cutting them off first would make a cube, which has the most vertices.
   */
  private static Deque<Ray> untested(DoubleDescription cone, Set<Ray> inside) {
    return Stream.concat(
            cone.lines().stream().flatMap(line -> Stream.of(line, line.negate())),
            cone.rays().stream().sorted(Comparator.comparing(ray -> -ray.signum(0))))
        .filter(ray -> !inside.contains(ray))
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  int dimension() {
    return dimension;
  }

  List<LinearForm> equations() {
    return equations;
  }

  List<LinearForm> inequalities() {
    return inequalities;
  }

  /**
   * The earliest coordinates that leave the polyhedron no line, once they are set to 0. Each has a
   * line that moves it, and none before it.
   */
  SortedMap<Integer, Ray> lines(EnumerationLimits limits) {
    DoubleDescription lines = new DoubleDescription(dimension + 1, limits);
    lines.equate(LinearForm.HEIGHT);
    Stream.concat(inequalities.stream(), equations.stream()).forEach(lines::equate);
    SortedMap<Integer, Ray> axes = new TreeMap<>();
    for (int axis = 0; lines.hasLines(); axis++) {
      if (lines.cutsLine(LinearForm.axis(axis))) {
        axes.put(axis, lines.takeLine(LinearForm.axis(axis)));
      }
    }
    return axes;
  }

  /** The rays stay as they are, which takes a fraction of the memory of their points. */
  private List<List<Rational>> points(List<Ray> rays) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return rays.size();
      }

      @Override
      public List<Rational> get(int index) {
        return rays.get(index).point();
      }
    };
  }
}

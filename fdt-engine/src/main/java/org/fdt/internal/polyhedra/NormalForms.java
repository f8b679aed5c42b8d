package org.fdt.internal.polyhedra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.Rational;

/**
 * A polyhedron's constraints, in a form that does not depend on how the equations were used to
 * write them. Each inequality is projected orthogonally along the equations, and the equations are
 * given by the projections of the unit vectors. Elimination would not do, since it depends on the
 * order of the variables.
 */
public final class NormalForms {
  /** So many bytes of rays may be computed. With many equations the numbers can grow very long. */
  private static final long MOST_WORK = 200_000_000;

  private final int length;
  private final Runnable checkpoint;
  private final List<LinearForm> equations = new ArrayList<>();

  /** An orthogonal basis of the equations, as rays and as forms. */
  private final List<Ray> basis = new ArrayList<>();

  private final List<LinearForm> basisForms = new ArrayList<>();

  /** For each normal form, the shortest inequality that has it. */
  private final Map<Ray, LinearForm> inequalities = new LinkedHashMap<>();

  private final List<VectorSet> description = new ArrayList<>();
  private final SortedMap<Integer, Ray> lines = new TreeMap<>();

  /**
   * The projections of the unit vectors, at their true lengths, as far as they have been needed.
   */
  private final Map<Integer, List<Rational>> columns = new HashMap<>();

  private long work;

  private NormalForms(int dimension, Runnable checkpoint) {
    length = dimension + 1;
    this.checkpoint = checkpoint;
  }

  /**
   * Those of a polyhedron.
   *
   * @throws EnumerationLimits.OutOfRoom if that is too much work
   */
  public static NormalForms of(Polyhedron polyhedron, Runnable checkpoint) {
    return new NormalForms(polyhedron.dimension(), checkpoint)
        .take(polyhedron.equations(), polyhedron.inequalities());
  }

  /**
   * The same for its section that has no lines, whose vertices {@link Polyhedron#vertices} lists.
   */
  public static NormalForms ofSection(Polyhedron polyhedron, EnumerationLimits limits) {
    NormalForms forms = new NormalForms(polyhedron.dimension(), limits.checkpoint());
    forms.lines.putAll(polyhedron.lines(limits));
    return forms.take(
        Stream.concat(
                polyhedron.equations().stream(),
                forms.lines.keySet().stream().map(LinearForm::axis))
            .toList(),
        polyhedron.inequalities());
  }

  /** Moves a point of the polyhedron along its lines into the section. */
  Ray intoSection(Ray point) {
    Ray moved = point;
    for (Map.Entry<Integer, Ray> line : lines.entrySet()) {
      moved = moved.slide(line.getValue(), LinearForm.axis(line.getKey()));
    }
    return moved;
  }

  private NormalForms take(List<LinearForm> givenEquations, List<LinearForm> givenInequalities) {
    List<LinearForm> fresh = givenEquations;
    do {
      fresh.forEach(this::equate);
      inequalities.clear();
      for (LinearForm form : givenInequalities) {
        inequalities.merge(
            form.indices().length < basis.size() / 2
                ? byColumns(form)
                : project(form.dense(length)),
            form,
            (one, other) -> other.indices().length < one.indices().length ? other : one);
      }
      inequalities.keySet().removeIf(NormalForms::isZero);
      // Two opposite inequalities are an equation.
      fresh =
          inequalities.entrySet().stream()
              .filter(one -> inequalities.containsKey(one.getKey().negate()))
              .map(Map.Entry::getValue)
              .toList();
    } while (!fresh.isEmpty());
    description.add(new VectorSet(inequalities.keySet()));
    if (!basis.isEmpty()) {
      description.add(
          new VectorSet(
              IntStream.range(0, length)
                  .mapToObj(
                      axis ->
                          columns.containsKey(axis)
                              ? Ray.of(columns.get(axis))
                              : project(Ray.unit(length, axis)))
                  .toList()));
    }
    return this;
  }

  private void equate(LinearForm form) {
    Ray rest = project(form.dense(length));
    if (!isZero(rest)) {
      columns.clear();
      equations.add(form);
      basis.add(rest);
      basisForms.add(LinearForm.of(rest));
    }
  }

  private Ray project(Ray vector) {
    checkpoint.run();
    Ray rest = vector;
    charge(rest);
    for (int k = 0; k < basis.size(); k++) {
      if (rest.side(basisForms.get(k)) != 0) {
        rest = rest.slide(basis.get(k), basisForms.get(k));
        charge(rest);
      }
    }
    return rest;
  }

  /** The same for a form that has far fewer terms than there are equations. */
  private Ray byColumns(LinearForm form) {
    checkpoint.run();
    Ray terms = form.dense(length);
    Rational.Sum[] sum = new Rational.Sum[length];
    Arrays.setAll(sum, i -> new Rational.Sum());
    for (int axis : form.indices()) {
      Rational coefficient = Rational.of(terms.get(axis), BigInteger.ONE);
      List<Rational> column = columns.computeIfAbsent(axis, this::column);
      IntStream.range(0, length).forEach(i -> sum[i].add(coefficient, column.get(i)));
    }
    Ray projected = Ray.of(Stream.of(sum).map(Rational.Sum::value).toList());
    charge(projected);
    return projected;
  }

  /** A unit vector's projection has the square of its length in that vector's place. */
  private List<Rational> column(int axis) {
    Ray direction = project(Ray.unit(length, axis));
    BigInteger square =
        IntStream.range(0, length)
            .mapToObj(i -> direction.get(i).pow(2))
            .reduce(BigInteger.ZERO, BigInteger::add)
            .max(BigInteger.ONE);
    return IntStream.range(0, length)
        .mapToObj(i -> Rational.of(direction.get(i).multiply(direction.get(axis)), square))
        .toList();
  }

  private void charge(Ray computed) {
    work += computed.bytes();
    if (work > MOST_WORK) {
      throw new EnumerationLimits.OutOfRoom();
    }
  }

  private static boolean isZero(Ray ray) {
    return IntStream.range(0, ray.length()).allMatch(i -> ray.signum(i) == 0);
  }

  /** A permutation of the coordinates that keeps these sets maps the polyhedron onto itself. */
  public List<VectorSet> description() {
    return description;
  }

  int dimension() {
    return length - 1;
  }

  /** Independent equations, as they were written. */
  List<LinearForm> equations() {
    return equations;
  }

  Map<Ray, LinearForm> inequalities() {
    return inequalities;
  }
}

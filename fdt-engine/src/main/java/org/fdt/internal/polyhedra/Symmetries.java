package org.fdt.internal.polyhedra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.symmetry.ColouredGraph;
import org.fdt.internal.symmetry.Labeller;
import org.fdt.internal.symmetry.Labelling;
import org.fdt.internal.symmetry.PermutationGroup;
import org.fdt.internal.symmetry.QuickOrder;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** A group of permutations of the coordinates, each of which is proved to keep a polyhedron. */
public final class Symmetries {
  /** So many bytes may be spent on {@link #named}. */
  private static final long MOST_NAMED_BYTES = Runtime.getRuntime().maxMemory() / 16;

  /** A step of a search for solutions tries up to so many symmetries. */
  private static final int MOST_MOVES = 256;

  private final PermutationGroup group;

  /** The orbits of some points that have been named, by their images under a {@link QuickOrder}. */
  private final Map<Ray, Orbit> named = new ConcurrentHashMap<>();

  /**
   * A graph whose leading vertices are the coordinates, and whose automorphisms permute them as the
   * group does.
   */
  private final ColouredGraph frame;

  Symmetries(PermutationGroup group, ColouredGraph frame) {
    this.group = group;
    this.frame = frame;
  }

  /** Those that keep the constraints, and some further sets. */
  public static Symmetries of(NormalForms forms, List<VectorSet> further, Runnable checkpoint) {
    List<VectorSet> sets = Stream.concat(forms.description().stream(), further.stream()).toList();
    List<Ray> hints =
        Stream.of(
                further.stream().flatMap(set -> set.vectors().stream()),
                Stream.concat(forms.equations().stream(), forms.inequalities().values().stream())
                    .map(form -> form.dense(forms.dimension() + 1)),
                forms.description().stream().skip(1).flatMap(set -> set.vectors().stream()))
            .flatMap(some -> some)
            .toList();
    return new SymmetrySearch(forms.dimension(), checkpoint).find(sets, hints);
  }

  /** The identity alone. */
  public static Symmetries none(int dimension) {
    ColouredGraph.Builder frame = new ColouredGraph.Builder();
    IntStream.range(0, dimension).forEach(frame::add);
    return new Symmetries(
        new PermutationGroup(dimension, List.of(), BigInteger.ONE, () -> {}), frame.build());
  }

  /** See {@link PermutationGroup#factors}. */
  List<int[]> factors(int[] element) {
    return group.factors(Arrays.copyOf(element, group.degree()));
  }

  public BigInteger order() {
    return group.order();
  }

  /** Permutations of which all the others are products. The caller must not change them. */
  public List<int[]> generators() {
    return group.generators();
  }

  /** See {@link PermutationGroup#smallMoves}. */
  public List<int[]> smallMoves() {
    return group.smallMoves(MOST_MOVES);
  }

  /** A row, and then its other images. */
  public List<Row> images(Row row, Runnable checkpoint) {
    List<Row> images = new ArrayList<>(List.of(row));
    Set<Row> seen = new HashSet<>(images);
    for (int from = 0; from < images.size(); from++) {
      checkpoint.run();
      for (int[] generator : generators()) {
        Row image = images.get(from).renumbered(i -> generator[i]);
        if (seen.add(image)) {
          images.add(image);
        }
      }
    }
    return images;
  }

  /**
   * The lexicographically first point in any of the orbits, with the limit that {@link
   * PermutationGroup#leastImage} has.
   */
  public List<Rational> firstPoint(Collection<Orbit> orbits, Runnable checkpoint) {
    List<List<Rational>> points =
        orbits.stream().map(Orbit::vertex).sorted(Ray::comparePoints).map(Ray::point).toList();
    List<Rational> values = points.stream().flatMap(List::stream).distinct().sorted().toList();
    List<int[]> ranks =
        points.stream()
            .map(
                point ->
                    point.stream()
                        .mapToInt(value -> Collections.binarySearch(values, value))
                        .toArray())
            .toList();
    return IntStream.of(group.leastImage(ranks, checkpoint)).mapToObj(values::get).toList();
  }

  /** Tells the orbits of points. One thread may use it. */
  public final class Namer {
    private final Runnable checkpoint;
    private final QuickOrder quick;
    private @Nullable Labeller labeller;

    public Namer(Runnable checkpoint) {
      this.checkpoint = checkpoint;
      quick = new QuickOrder(frame, group.degree(), checkpoint);
    }

    private Labelling label(int[] colours) {
      if (labeller == null) {
        labeller = new Labeller(frame, group.degree(), checkpoint);
      }
      return labeller.label(colours);
    }

    public Orbit orbitOf(List<Rational> point) {
      return orbitOf(Ray.through(point));
    }

    /**
     * The labelling only chooses among products of the checked generators. So even a wrong one
     * could list an orbit twice, but could not lose one.
     */
    Orbit orbitOf(Ray vertex) {
      checkpoint.run();
      Ray image = vertex.image(group.leastOrder(quick.ranks(vertex.colours())));
      Orbit orbit = named.get(image);
      if (orbit == null) {
        orbit = orbitOf(vertex, any -> {});
        if (2 * orbit.bytes() * named.size() > MOST_NAMED_BYTES) {
          named.clear();
        }
        named.put(image, orbit);
      }
      return orbit;
    }

    /** The same, and shows the symmetry that maps the vertex to the orbit's own. */
    Orbit orbitOf(Ray vertex, Consumer<int[]> symmetry) {
      Labelling labelling = label(vertex.colours());
      int[] element =
          group.leastOrder(
              PermutationGroup.inverse(Arrays.copyOf(labelling.order(), group.degree())));
      symmetry.accept(element);
      return new Orbit(
          vertex.image(element),
          labelling.generators().isEmpty() ? order() : order().divide(labelling.symmetries()));
    }

    /**
     * Generators of the symmetries that fix each of the rays. They are checked, since edges are
     * left out by them.
     */
    List<int[]> stabiliser(List<Ray> fixed) {
      int[][] colours = fixed.stream().map(Ray::colours).toArray(int[][]::new);
      Map<List<Integer>, Integer> palette = new HashMap<>();
      int[] joint =
          IntStream.range(0, group.degree())
              .map(
                  axis ->
                      palette.computeIfAbsent(
                          Stream.of(colours).map(one -> one[axis]).toList(),
                          absent -> palette.size()))
              .toArray();
      List<int[]> generators = label(joint).generators();
      for (int[] generator : generators) {
        int[] permutation = Arrays.copyOf(generator, group.degree());
        if (!group.contains(permutation)
            || !Arrays.equals(PermutationGroup.image(joint, permutation), joint)) {
          throw new IllegalStateException(
              "an automorphism of a point's graph is no symmetry that fixes the point");
        }
      }
      return generators;
    }
  }
}

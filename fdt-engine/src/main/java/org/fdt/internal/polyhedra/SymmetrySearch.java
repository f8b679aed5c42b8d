package org.fdt.internal.polyhedra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.internal.symmetry.ColouredGraph;
import org.fdt.internal.symmetry.Components;
import org.fdt.internal.symmetry.Labeller;
import org.fdt.internal.symmetry.Labelling;
import org.fdt.internal.symmetry.PermutationGroup;

/**
 * Finds the permutations of the coordinates that keep some sets of vectors, as the automorphisms of
 * a graph. Some vectors may have further coordinates, which are permuted among themselves in any
 * way that fits.
 */
final class SymmetrySearch {
  /** So many orbits of rows are tried for the frame. */
  private static final int MOST_TRIES = 24;

  private final int dimension;
  private final Runnable checkpoint;

  SymmetrySearch(int dimension, Runnable checkpoint) {
    this.dimension = dimension;
    this.checkpoint = checkpoint;
  }

  /**
   * The group. Each generator is checked against the sets themselves, so no fault in the graph or
   * its labelling can give a false symmetry.
   *
   * @param hints vectors whose orbits may be enough for a small graph with the same group
   */
  Symmetries find(List<VectorSet> sets, List<Ray> hints) {
    int width = sets.stream().mapToInt(VectorSet::dimension).reduce(dimension, Math::max);
    ColouredGraph whole =
        graph(
            IntStream.range(0, width)
                .map(axis -> axis < dimension ? 0 : Integer.MAX_VALUE)
                .toArray(),
            sets);
    Labelling found = label(whole);
    for (int[] generator : found.generators()) {
      checkpoint.run();
      int[] permutation = Arrays.copyOf(generator, width);
      if (!sets.stream().allMatch(set -> set.isKeptBy(permutation))) {
        throw new IllegalStateException(
            "an automorphism of the model's graph is no symmetry of the model");
      }
    }
    PermutationGroup group =
        new PermutationGroup(dimension, found.generators(), found.symmetries(), checkpoint);
    return new Symmetries(group, found.generators().isEmpty() ? whole : frame(group, hints, whole));
  }

  private Labelling label(ColouredGraph graph) {
    return new Labeller(graph, dimension, checkpoint).label();
  }

  /**
   * A graph with the same group that is quick to label. The subtour polytope has exponentially many
   * rows, and its degree equations are enough.
   */
  private ColouredGraph frame(PermutationGroup group, List<Ray> hints, ColouredGraph whole) {
    Components classes = new Components(dimension);
    group.generators().forEach(classes::add);
    int[] colours = IntStream.range(0, dimension).map(classes::find).toArray();
    List<VectorSet> used = new ArrayList<>();
    ColouredGraph frame = graph(colours, used);
    BigInteger order = label(frame).symmetries();
    Iterator<VectorSet> orbits = orbits(group, hints, whole.edges()).iterator();
    while (!order.equals(group.order()) && orbits.hasNext()) {
      used.add(orbits.next());
      ColouredGraph larger = graph(colours, used);
      BigInteger left = label(larger).symmetries();
      if (left.equals(order)) {
        used.remove(used.size() - 1);
      } else {
        frame = larger;
        order = left;
      }
    }
    return order.equals(group.order()) && frame.edges() < whole.edges() ? frame : whole;
  }

  /** The orbits of the hints that have the fewest edges. */
  private List<VectorSet> orbits(PermutationGroup group, List<Ray> hints, int mostEdges) {
    Set<Ray> seen = new HashSet<>();
    List<VectorSet> orbits = new ArrayList<>();
    long left = 2L * mostEdges;
    for (Ray given : hints) {
      Ray hint =
          given.length() == dimension + 1
              ? given
              : Ray.of(
                  IntStream.rangeClosed(0, dimension)
                      .mapToObj(given::get)
                      .toArray(BigInteger[]::new));
      int edges = edges(hint);
      if (edges < 2 || left <= 0 || !seen.add(hint)) {
        continue;
      }
      List<Ray> orbit = new ArrayList<>(List.of(hint));
      int done = 0;
      for (; done < orbit.size() && (long) orbit.size() * edges <= mostEdges; done++) {
        checkpoint.run();
        for (int[] generator : group.generators()) {
          Ray image = orbit.get(done).image(generator);
          if (seen.add(image)) {
            orbit.add(image);
          }
        }
      }
      VectorSet set = new VectorSet(orbit);
      left -= (long) orbit.size() * edges;
      // The orbit may have been cut short, here or for an earlier hint.
      if (group.generators().stream().allMatch(set::isKeptBy)) {
        orbits.add(set);
      }
    }
    orbits.sort(
        Comparator.comparingLong(
            set -> (long) set.vectors().size() * edges(set.vectors().iterator().next())));
    return orbits.subList(0, Math.min(MOST_TRIES, orbits.size()));
  }

  /**
   * A vertex for each coordinate and each vector. A vector has no edges for its most common entry.
   */
  private ColouredGraph graph(int[] colours, List<VectorSet> sets) {
    ColouredGraph.Builder graph = new ColouredGraph.Builder();
    IntStream.of(colours).forEach(graph::add);
    Map<Object, Integer> palette = new HashMap<>();
    for (int kind = 0; kind < sets.size(); kind++) {
      for (Ray vector : sets.get(kind).vectors()) {
        checkpoint.run();
        BigInteger usual = mostCommon(vector);
        int vertex =
            graph.add(
                palette.computeIfAbsent(
                    List.of(kind, vector.get(0), usual), absent -> palette.size()));
        for (int axis = 0; axis + 1 < vector.length(); axis++) {
          BigInteger entry = vector.get(axis + 1);
          if (!entry.equals(usual)) {
            graph.join(axis, vertex, palette.computeIfAbsent(entry, absent -> palette.size()));
          }
        }
      }
    }
    return graph.build();
  }

  private int edges(Ray vector) {
    BigInteger usual = mostCommon(vector);
    return (int)
        IntStream.rangeClosed(1, dimension).filter(i -> !vector.get(i).equals(usual)).count();
  }

  /** Of the coefficients that occur most often, the least. */
  private BigInteger mostCommon(Ray vector) {
    int[] colours = vector.colours();
    int[] sorted = colours.clone();
    Arrays.sort(sorted);
    int best = 0;
    for (int i = 0, run = 0, longest = 0; i < sorted.length; i++) {
      run = i > 0 && sorted[i] == sorted[i - 1] ? run + 1 : 1;
      if (run > longest) {
        longest = run;
        best = sorted[i];
      }
    }
    int usual = best;
    return IntStream.range(0, colours.length)
        .filter(i -> colours[i] == usual)
        .mapToObj(i -> vector.get(i + 1))
        .findFirst()
        .orElse(BigInteger.ZERO);
  }
}

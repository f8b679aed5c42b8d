package org.fdt.internal.symmetry;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lexicographically least image of any of some vectors, by branch and bound down a chain
 * of stabilisers. No image under a stabiliser is below the vector that is sorted within each of
 * that stabiliser's orbits. After half a million branches it gives the least that it has met.
 */
final class LeastImage {
  private static final int MOST_BRANCHES = 1 << 19;

  private final List<List<int[]>> chain;
  private final Runnable checkpoint;

  /** For each level and the end of the chain, the orbits of its stabiliser. */
  private final List<List<int[]>> orbits = new ArrayList<>();

  private final Set<Branch> taken = new HashSet<>();
  private @Nullable IntBuffer least;

  /** The images of a vector under a level's stabiliser. */
  private record Branch(int level, IntBuffer vector, IntBuffer bound) {}

  /**
   * Prepares one search.
   *
   * @param chain for each level, a permutation from each coset of the next level's stabiliser
   */
  LeastImage(int degree, List<List<int[]>> chain, Runnable checkpoint) {
    this.chain = chain;
    this.checkpoint = checkpoint;
    Components classes = new Components(degree);
    orbits.add(List.of());
    for (int level = chain.size() - 1; level >= 0; level--) {
      chain.get(level).forEach(classes::add);
      orbits.add(
          0,
          IntStream.range(0, degree).boxed().collect(groupingBy(classes::find)).values().stream()
              .filter(orbit -> orbit.size() > 1)
              .map(orbit -> orbit.stream().mapToInt(point -> point).toArray())
              .toList());
    }
  }

  int[] of(List<int[]> vectors) {
    search(vectors.stream(), 0);
    return requireNonNull(least).array();
  }

  private void search(Stream<int[]> vectors, int level) {
    checkpoint.run();
    for (Branch branch :
        vectors
            .map(vector -> branch(vector, level))
            .sorted(Comparator.comparing(Branch::bound))
            .toList()) {
      if (least != null && (branch.bound.compareTo(least) >= 0 || taken.size() > MOST_BRANCHES)) {
        return;
      }
      if (level == chain.size()) {
        least = branch.vector;
      } else if (taken.add(branch)) {
        search(
            chain.get(level).stream()
                .map(move -> PermutationGroup.image(branch.vector.array(), move)),
            level + 1);
      }
    }
  }

  private Branch branch(int[] vector, int level) {
    int[] bound = vector.clone();
    for (int[] orbit : orbits.get(level)) {
      int[] values = PermutationGroup.image(vector, orbit);
      Arrays.sort(values);
      for (int k = 0; k < orbit.length; k++) {
        bound[orbit[k]] = values[k];
      }
    }
    return new Branch(level, IntBuffer.wrap(vector), IntBuffer.wrap(bound));
  }
}

package org.fdt.internal.polyhedra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatternTreeTest {
  /** No bit splits such sets evenly, as none splits the rays of a large model's first cone. */
  @Test
  void holdsThousandsOfSetsThatShareNoBit() {
    int words = 256;
    int count = words * Long.SIZE;
    long[] sets = new long[count * words];
    IntStream.range(0, count).forEach(i -> sets[i * words + i / Long.SIZE] = 1L << i);
    PatternTree tree = new PatternTree(sets, words, IntStream.range(0, count).toArray(), false);
    for (int i = 0; i < count; i += 1000) {
      long[] own = Arrays.copyOfRange(sets, i * words, (i + 1) * words);
      assertThat(tree.superset(own, -1)).isEqualTo(i);
      assertThat(tree.superset(own, i)).isEqualTo(-1);
    }
  }
}

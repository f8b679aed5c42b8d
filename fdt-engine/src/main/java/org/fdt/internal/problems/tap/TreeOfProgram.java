package org.fdt.internal.problems.tap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.internal.formats.graph.TapReader;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TreeAugmentation;

/**
 * Finds the tree behind a covering program, which a certificate does not state. The program must be
 * as {@link TapReader} makes it of a tree that is numbered breadth first from 1: a link is named
 * {@code u-v}, and row i is about the edge above vertex i + 2.
 *
 * <p>A link's path has an odd number of edges at its two ends, and at no other vertex. Each
 * vertex's children are the next few vertices that have no parent yet, and that parity says how
 * many.
 */
final class TreeOfProgram {
  private static final Pattern LINK = Pattern.compile("([1-9]\\d{0,8})-([1-9]\\d{0,8})");

  /** For each vertex, the links over the edge above it, and those that end at it. */
  private final List<BitSet> above;

  private final List<BitSet> ending;
  private final int[] parent;
  private final Set<List<Integer>> tried = new HashSet<>();

  private TreeOfProgram(int vertices) {
    above = Stream.generate(BitSet::new).limit(vertices).toList();
    ending = Stream.generate(BitSet::new).limit(vertices).toList();
    parent = new int[vertices];
  }

  /** A tree and links, at no cost, that give exactly this program, if there are any. */
  static Optional<TreeAugmentation> find(BinaryProgram program) {
    int vertices = program.rows().size() + 1;
    TreeOfProgram search = new TreeOfProgram(vertices);
    List<TreeAugmentation.Link> links = new ArrayList<>();
    for (int i = 0; i < program.variables(); i++) {
      Matcher ends = LINK.matcher(program.name(i));
      int u = ends.matches() ? Integer.parseInt(ends.group(1)) - 1 : vertices;
      int v = u < vertices ? Integer.parseInt(ends.group(2)) - 1 : vertices;
      if (v >= vertices) {
        return Optional.empty();
      }
      links.add(new TreeAugmentation.Link(program.name(i), u, v, Rational.ZERO));
      search.ending.get(u).flip(i);
      search.ending.get(v).flip(i);
    }
    for (int v = 1; v < vertices; v++) {
      Row row = program.rows().get(v - 1);
      for (int k = 0; k < row.size(); k++) {
        search.above.get(v).set(row.variable(k));
      }
    }
    return search.adopt(0, 1)
        ? Optional.of(new TreeAugmentation(search.parent, links))
            .filter(tree -> tree.toInstance("").problem().equals(program))
        : Optional.empty();
  }

  /**
   * Gives children to this vertex and the later ones, from the first vertex without a parent on.
   */
  private boolean adopt(int vertex, int orphan) {
    if (vertex == orphan || !tried.add(List.of(vertex, orphan))) {
      return vertex == parent.length;
    }
    BitSet odd = (BitSet) above.get(vertex).clone();
    for (int child = orphan; ; child++) {
      if (odd.equals(ending.get(vertex)) && adopt(vertex + 1, child)) {
        return true;
      }
      if (child == parent.length) {
        return false;
      }
      parent[child] = vertex;
      odd.xor(above.get(child));
    }
  }
}

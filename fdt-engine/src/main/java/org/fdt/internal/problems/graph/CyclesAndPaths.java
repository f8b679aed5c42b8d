package org.fdt.internal.problems.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.lp.cutrules.StoerWagner;
import org.fdt.internal.search.StateHashes;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * A point of degree 2 that is made of fractional cycles, joined by paths of 1-edges. Its k corners
 * each lie on a cycle and end a path. The edges of a cycle alternate between a and 1 - a, so on an
 * odd one they are 1/2. A path of length 0 makes its two corners one vertex.
 *
 * <p>Links 0 to k - 1 are the cycle edges, and the k/2 paths follow. A move returns a changed copy,
 * in which links keep their numbers where they can, and which may break a cut.
 */
public final class CyclesAndPaths {
  /** Values are multiples of one over this, which allows the denominators up to 6. */
  private static final int WHOLE = 60;

  private static final int HALF = WHOLE / 2;
  private static final int[] TILTS = {10, 12, 15, 20, 24};

  /** The ends of link i are at 2i and 2i + 1. */
  private final int[] ends;

  /** A cycle edge's value, or a path's length. */
  private final int[] marks;

  private final int corners;

  /** Empty until the point has been found feasible. */
  private double[] values = {};

  private CyclesAndPaths(int[] ends, int[] marks) {
    this.ends = ends;
    this.marks = marks;
    corners = ends.length / 3;
  }

  /** Random half-integral cycles, joined at random by paths of these lengths. */
  public static CyclesAndPaths draw(int[] lengths, Random random) {
    int k = 2 * lengths.length;
    List<Integer> next = new ArrayList<>(IntStream.range(0, k).boxed().toList());
    Collections.shuffle(next, random);
    int[] ends = new int[3 * k];
    int[] marks = new int[k + k / 2];
    for (int v = 0; v < k; v++) {
      ends[2 * v] = v;
      ends[2 * v + 1] = next.get(v);
      ends[2 * k + v] = v;
      marks[v] = HALF;
    }
    System.arraycopy(lengths, 0, marks, k, lengths.length);
    return new CyclesAndPaths(ends, marks);
  }

  public int corners() {
    return corners;
  }

  public int cycles() {
    Components cycles = new Components(corners);
    for (int edge = 0; edge < corners; edge++) {
      cycles.join(ends[2 * edge], ends[2 * edge + 1]);
    }
    return cycles.count();
  }

  public long key() {
    long key = 0;
    for (int link = 0; link < marks.length; link++) {
      key +=
          StateHashes.ofPair(
              ends[2 * link], ends[2 * link + 1], link < corners ? marks[link] : ~marks[link]);
    }
    return key;
  }

  /** Two cycle edges, or two paths, exchange an end. */
  public CyclesAndPaths swapEnds(Random random) {
    int first = random.nextInt(ends.length);
    int second =
        first < 2 * corners ? random.nextInt(2 * corners) : 2 * corners + random.nextInt(corners);
    int[] next = ends.clone();
    next[first] = ends[second];
    next[second] = ends[first];
    return levelled(next, marks.clone());
  }

  /** A corner leaves its place on a cycle for the middle of another cycle edge. */
  public CyclesAndPaths moveCorner(Random random) {
    int end = random.nextInt(2 * corners);
    int other = across(ends, end);
    int target = random.nextInt(2 * corners);
    int[] next = ends.clone();
    if (target / 2 != end / 2 && target / 2 != other / 2) {
      next[other] = ends[end ^ 1];
      next[end ^ 1] = ends[target];
      next[target] = ends[end];
    }
    return levelled(next, marks.clone());
  }

  /**
   * An even cycle's values move apart as far as the cuts allow. One over the gap is concave in the
   * point, so between the two extremes the gap is never higher than at both.
   */
  public Optional<CyclesAndPaths> tilt(Random random) {
    int[] cycle = cycleFrom(ends, random.nextInt(2 * corners));
    for (int i = 0; i <= TILTS.length && cycle.length % 2 == 0; i++) {
      int low = i < TILTS.length ? TILTS[i] : HALF;
      int[] next = marks.clone();
      for (int j = 0; j < cycle.length; j++) {
        next[cycle[j]] = j % 2 == 0 ? low : WHOLE - low;
      }
      CyclesAndPaths tilted = new CyclesAndPaths(ends, next);
      if (tilted.point().isPresent()) {
        return Optional.of(tilted);
      }
    }
    return Optional.empty();
  }

  /** One path gives an edge to another. */
  public Optional<CyclesAndPaths> shiftLength(Random random) {
    int[] next = marks.clone();
    int giver = randomPath(random);
    next[randomPath(random)]++;
    return --next[giver] < 1 ? Optional.empty() : Optional.of(new CyclesAndPaths(ends, next));
  }

  /** Two inner vertices of paths become the corners of a new path, on two cycle edges. */
  public Optional<CyclesAndPaths> addPath(Random random) {
    return addPath(1, true, random);
  }

  /** A new path of this length joins new corners on two cycle edges. */
  public CyclesAndPaths withPath(int length, Random random) {
    return addPath(length, false, random).orElseThrow();
  }

  private Optional<CyclesAndPaths> addPath(int length, boolean shortensOthers, Random random) {
    int k = corners;
    int[] nextEnds = new int[ends.length + 6];
    int[] nextMarks = new int[marks.length + 3];
    System.arraycopy(ends, 0, nextEnds, 0, 2 * k);
    System.arraycopy(ends, 2 * k, nextEnds, 2 * k + 4, k);
    System.arraycopy(marks, 0, nextMarks, 0, k);
    System.arraycopy(marks, k, nextMarks, k + 2, k / 2);
    nextMarks[nextMarks.length - 1] = length;
    for (int corner = k; corner < k + 2; corner++) {
      if (shortensOthers && --nextMarks[randomPath(random) + 2] < 1) {
        return Optional.empty();
      }
      int split = random.nextInt(2 * corner);
      nextEnds[2 * corner] = corner;
      nextEnds[2 * corner + 1] = nextEnds[split];
      nextEnds[split] = corner;
      nextEnds[2 * k + 4 + corner] = corner;
      nextMarks[corner] = HALF;
    }
    return Optional.of(levelled(nextEnds, nextMarks));
  }

  /** A path gains an edge. It is the one of length 0 if there is one, and otherwise any. */
  public CyclesAndPaths lengthened(Random random) {
    int[] next = marks.clone();
    next[emptyPath().orElseGet(() -> randomPath(random))]++;
    return new CyclesAndPaths(ends, next);
  }

  public boolean hasEmptyPath() {
    return emptyPath().isPresent();
  }

  private OptionalInt emptyPath() {
    return IntStream.range(corners, marks.length).filter(link -> marks[link] == 0).findFirst();
  }

  /** A path and its corners go, and their vertices lengthen other paths. */
  public Optional<CyclesAndPaths> removePath(Random random) {
    int path = randomPath(random);
    int[] joined = ends.clone();
    BitSet gone = new BitSet();
    gone.set(path);
    for (int corner : new int[] {ends[2 * path], ends[2 * path + 1]}) {
      int end = 0;
      while (joined[end] != corner) {
        end++;
      }
      int other = across(joined, end);
      if (other / 2 == end / 2) {
        return Optional.empty();
      }
      joined[other] = joined[end ^ 1];
      joined[end] = -1;
      joined[end ^ 1] = -1;
      gone.set(end / 2);
    }
    int[] nextEnds =
        IntStream.range(0, ends.length)
            .filter(end -> !gone.get(end / 2))
            .map(end -> joined[end])
            .map(v -> v - (v > ends[2 * path] ? 1 : 0) - (v > ends[2 * path + 1] ? 1 : 0))
            .toArray();
    int[] nextMarks =
        IntStream.range(0, marks.length).filter(i -> !gone.get(i)).map(i -> marks[i]).toArray();
    for (int vertex = 0; vertex <= marks[path]; vertex++) {
      nextMarks[corners - 2 + random.nextInt(corners / 2 - 1)]++;
    }
    return Optional.of(levelled(nextEnds, nextMarks));
  }

  private int randomPath(Random random) {
    return corners + random.nextInt(corners / 2);
  }

  /** Puts 1/2 on each cycle whose values no longer alternate. */
  private static CyclesAndPaths levelled(int[] ends, int[] marks) {
    int[] degree = new int[ends.length / 3];
    for (int end = 0; end < 2 * degree.length; end++) {
      degree[ends[end]] += marks[end / 2];
    }
    for (int end = 0; end < 2 * degree.length; end++) {
      if (degree[ends[end]] != WHOLE && marks[end / 2] != HALF) {
        for (int edge : cycleFrom(ends, end)) {
          marks[edge] = HALF;
        }
      }
    }
    return new CyclesAndPaths(ends, marks);
  }

  /** The other end of a cycle edge that is at the same corner. */
  private static int across(int[] ends, int end) {
    int other = 0;
    while (ends[other] != ends[end] || other == end) {
      other++;
    }
    return other;
  }

  /** A cycle's edges in order, from the one that has this end. */
  private static int[] cycleFrom(int[] ends, int start) {
    int[] edges = new int[ends.length / 3];
    int count = 0;
    for (int end = start; count == 0 || end != start; end = across(ends, end ^ 1)) {
      edges[count++] = end / 2;
    }
    return Arrays.copyOf(edges, count);
  }

  /** The point on the edges of {@link #graph}, if that is simple and every cut weighs 2 or more. */
  public Optional<double[]> point() {
    values = values.length > 0 ? values : separate().orElse(values);
    return values.length > 0 ? Optional.of(values) : Optional.empty();
  }

  private Optional<double[]> separate() {
    int[] vertex = vertices();
    BitSet pairs = new BitSet();
    for (int link = 0; link < marks.length; link++) {
      int u = vertex[ends[2 * link]];
      int v = vertex[ends[2 * link + 1]];
      int pair = Math.min(u, v) * corners + Math.max(u, v);
      if (marks[link] > 0 && (u == v || pairs.get(pair))) {
        return Optional.empty();
      }
      pairs.set(pair);
    }
    TwoEcGraph graph = graph(false);
    int[] edges = new int[graph.variables()];
    double[] point = new double[edges.length];
    Arrays.setAll(edges, e -> e);
    Arrays.setAll(point, e -> e < corners ? (double) marks[e] / WHOLE : 1);
    return new StoerWagner(graph, Budget.unlimited()).violated(edges, point).isEmpty()
        ? Optional.of(point)
        : Optional.empty();
  }

  /** Each corner's vertex. They are in the same order. */
  private int[] vertices() {
    int[] vertex = new int[corners];
    Arrays.setAll(vertex, corner -> corner);
    for (int link = corners; link < marks.length; link++) {
      if (marks[link] == 0) {
        int kept = Math.min(vertex[ends[2 * link]], vertex[ends[2 * link + 1]]);
        int gone = Math.max(vertex[ends[2 * link]], vertex[ends[2 * link + 1]]);
        Arrays.setAll(
            vertex, c -> vertex[c] == gone ? kept : vertex[c] - (vertex[c] > gone ? 1 : 0));
      }
    }
    return vertex;
  }

  /** The support: the cycle edges, and then the edges of each path in turn. */
  public TwoEcGraph graph(boolean pathsAreRequired) {
    int[] vertex = vertices();
    int[] from = new int[corners + Arrays.stream(marks, corners, marks.length).sum()];
    int[] to = new int[from.length];
    int vertices = Arrays.stream(vertex).max().orElseThrow() + 1;
    int edge = 0;
    for (int link = 0; link < marks.length; link++) {
      int at = vertex[ends[2 * link]];
      for (int left = link < corners ? 1 : marks[link]; left > 0; left--) {
        from[edge] = at;
        at = left == 1 ? vertex[ends[2 * link + 1]] : vertices++;
        to[edge++] = at;
      }
    }
    BitSet required = new BitSet();
    required.set(corners, from.length, pathsAreRequired);
    return new TwoEcGraph(vertices, from, to, required);
  }

  /**
   * The 2EC instance at the point, for people: vertices and edges are numbered along the cycles.
   */
  public Instance toInstance(String name, boolean pathsAreRequired) {
    int[] nextEnds = new int[ends.length];
    int[] nextMarks = marks.clone();
    int[] number = new int[corners];
    BitSet done = new BitSet();
    int next = 0;
    while (next < corners) {
      int first = next;
      int end = 2 * done.nextClearBit(0);
      for (; !done.get(end / 2); end = across(ends, end ^ 1)) {
        done.set(end / 2);
        number[ends[end]] = next;
        nextMarks[next] = marks[end / 2];
        nextEnds[2 * next] = next;
        nextEnds[2 * next + 1] = next + 1;
        next++;
      }
      nextEnds[2 * next - 1] = first;
    }
    for (int end = 2 * corners; end < ends.length; end++) {
      nextEnds[end] = number[ends[end]];
    }
    TwoEcGraph graph = new CyclesAndPaths(nextEnds, nextMarks).graph(pathsAreRequired);
    return Instance.atPoint(
        name,
        graph,
        IntStream.range(0, graph.variables())
            .mapToObj(e -> e < corners ? Rational.of(nextMarks[e], WHOLE) : Rational.ONE)
            .toList());
  }
}

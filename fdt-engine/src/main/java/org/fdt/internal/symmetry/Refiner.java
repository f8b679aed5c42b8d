package org.fdt.internal.symmetry;

import java.util.Arrays;

/**
 * Splits cells until the vertices of each have the same edges into every cell. Edges are compared
 * by sums of hashes, so a collision can only leave a cell unsplit. No step depends on how the
 * vertices are numbered.
 */
final class Refiner {
  private static final int FEW = 24;

  private final ColouredGraph graph;
  private final int[] weights;

  /** What tells the marked vertices of a cell apart. They stand at its end. */
  private final int[] keys;

  private final int[] marked;
  private final long[] touched;
  private final int[] members;
  private final long[] sorted;

  /** The cells by which the others have yet to be split. */
  private final int[] waiting;

  private final boolean[] isWaiting;
  private int taken;
  private int added;

  Refiner(ColouredGraph graph) {
    this.graph = graph;
    int size = graph.vertices();
    weights = new int[graph.edgeColours.length];
    Arrays.setAll(weights, e -> (int) (mix(1, graph.edgeColours[e]) >>> Integer.SIZE) | 1);
    keys = new int[size];
    marked = new int[size];
    touched = new long[size];
    members = new int[size];
    sorted = new long[size];
    waiting = new int[2 * size + 1];
    isWaiting = new boolean[size];
  }

  private static long mix(long hash, long value) {
    long mixed = (hash ^ value) * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
  }

  /** The partition by colours, refined. So many vertices come first, in cells of their own. */
  Partition start(int leading) {
    int size = graph.vertices();
    Partition partition = new Partition(size);
    Arrays.setAll(partition.order, v -> v);
    Arrays.setAll(partition.places, v -> v);
    for (int from = 0, to = leading; from < size; from = to, to = size) {
      if (from < to) {
        Arrays.fill(partition.cells, from, to, from);
        partition.ends[from] = to;
        partition.count++;
        await(from);
      }
    }
    colour(partition, graph.colours);
    return partition;
  }

  /** Splits the cells of the first vertices by more colours, and refines. */
  void colour(Partition partition, int[] colours) {
    System.arraycopy(colours, 0, keys, 0, colours.length);
    for (int cell = 0; cell < colours.length; ) {
      int end = partition.ends[cell];
      // Most vertices tend to have the colour 0, and need no sorting.
      int from = end;
      for (int place = end - 1; place >= cell; place--) {
        if (keys[partition.order[place]] != 0) {
          partition.move(partition.order[place], --from);
        }
      }
      if (from < end) {
        split(partition, cell, from);
      }
      cell = end;
    }
    refine(partition);
  }

  /** Gives a vertex a cell of its own, and refines. */
  void single(Partition partition, int vertex) {
    int cell = partition.cells[vertex];
    partition.move(vertex, partition.ends[cell] - 1);
    keys[vertex] = 0;
    split(partition, cell, partition.ends[cell] - 1);
    refine(partition);
  }

  private void await(int cell) {
    if (!isWaiting[cell]) {
      isWaiting[cell] = true;
      waiting[added++] = cell;
    }
  }

  private void refine(Partition partition) {
    while (taken < added) {
      int splitter = waiting[taken++];
      isWaiting[splitter] = false;
      if (!partition.isDiscrete()) {
        int count = mark(partition, splitter);
        sort(touched, 0, count);
        for (int i = 0; i < count; i++) {
          int cell = (int) touched[i];
          split(partition, cell, partition.ends[cell] - marked[cell]);
          marked[cell] = 0;
        }
      }
    }
    taken = 0;
    added = 0;
  }

  /**
   * Most ranges have a few entries, for which the library's sort takes longer to get going than to
   * sort.
   */
  private static void sort(long[] values, int from, int to) {
    if (to - from > FEW) {
      Arrays.sort(values, from, to);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      long value = values[i];
      int place = i;
      for (; place > from && values[place - 1] > value; place--) {
        values[place] = values[place - 1];
      }
      values[place] = value;
    }
  }

  /** Marks the neighbours of a cell, and returns how many cells they are in. */
  private int mark(Partition partition, int splitter) {
    int size = partition.ends[splitter] - splitter;
    System.arraycopy(partition.order, splitter, members, 0, size);
    int count = 0;
    for (int i = 0; i < size; i++) {
      for (int e = graph.starts[members[i]], last = graph.starts[members[i] + 1]; e < last; e++) {
        int vertex = graph.neighbours[e];
        int cell = partition.cells[vertex];
        int end = partition.ends[cell];
        if (partition.places[vertex] >= end - marked[cell]) {
          keys[vertex] += weights[e];
        } else if (end - cell > 1) {
          if (marked[cell]++ == 0) {
            touched[count++] = cell;
          }
          partition.move(vertex, end - marked[cell]);
          keys[vertex] = weights[e];
        }
      }
    }
    return count;
  }

  /** Cuts off the vertices from a place on, with a cell for each of their keys. */
  private void split(Partition partition, int cell, int from) {
    int end = partition.ends[cell];
    boolean isMixed = false;
    for (int i = from; i < end; i++) {
      int vertex = partition.order[i];
      sorted[i] = (long) keys[vertex] << Integer.SIZE | vertex;
      isMixed |= keys[vertex] != keys[partition.order[from]];
    }
    if (isMixed) {
      sort(sorted, from, end);
    } else if (from == cell) {
      return;
    }
    int largest = cell;
    int current = cell;
    for (int i = from; i <= end; i++) {
      if (i > cell
          && (i == from || i == end || keys[(int) sorted[i]] != keys[(int) sorted[i - 1]])) {
        partition.ends[current] = i;
        largest = i - current > partition.ends[largest] - largest ? current : largest;
        partition.trace = mix(partition.trace + i, i > from ? keys[(int) sorted[i - 1]] : 0);
        current = i;
      }
      if (i < end) {
        int vertex = (int) sorted[i];
        partition.order[i] = vertex;
        partition.places[vertex] = i;
        partition.cells[vertex] = current;
      }
    }
    // The edges into the largest part follow from those into the others and into the whole.
    boolean needsAll = isWaiting[cell];
    partition.count--;
    for (int part = cell; part < end; part = partition.ends[part]) {
      partition.count++;
      if (needsAll || part != largest) {
        await(part);
      }
    }
  }
}

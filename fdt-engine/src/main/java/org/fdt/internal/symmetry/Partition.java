package org.fdt.internal.symmetry;

/**
 * The vertices of a graph in a row, cut into cells. A cell is named by the place where it starts.
 */
final class Partition {
  final int[] order;
  final int[] places;

  /** For each vertex, its cell. */
  final int[] cells;

  /** For each cell, the place after it. */
  final int[] ends;

  int count;

  /** A hash of how the cells arose, which is the same for all images of the partition. */
  long trace;

  Partition(int vertices) {
    order = new int[vertices];
    places = new int[vertices];
    cells = new int[vertices];
    ends = new int[vertices];
  }

  void copy(Partition other) {
    System.arraycopy(other.order, 0, order, 0, order.length);
    System.arraycopy(other.places, 0, places, 0, order.length);
    System.arraycopy(other.cells, 0, cells, 0, order.length);
    System.arraycopy(other.ends, 0, ends, 0, order.length);
    count = other.count;
    trace = other.trace;
  }

  boolean isDiscrete() {
    return count == order.length;
  }

  /** Swaps a vertex with the one at a place in its cell. */
  void move(int vertex, int place) {
    int other = order[place];
    order[places[vertex]] = other;
    places[other] = places[vertex];
    order[place] = vertex;
    places[vertex] = place;
  }

  /**
   * The first of the smallest cells that start before a place and have several vertices, or else
   * -1.
   */
  int smallestCell(int before) {
    int smallest = -1;
    int size = Integer.MAX_VALUE;
    for (int cell = 0; cell < before && size > 2; cell = ends[cell]) {
      if (ends[cell] - cell > 1 && ends[cell] - cell < size) {
        smallest = cell;
        size = ends[cell] - cell;
      }
    }
    return smallest;
  }
}

package org.fdt.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The tree augmentation problem (TAP): choose links so that every edge of a tree lies on a cycle.
 * The tree is rooted at vertex 0, and a tree edge is known by its lower end.
 */
public final class TreeAugmentation {
  private final int[] parent;
  private final int[] depth;
  private final List<Link> links;

  /** A link between two vertices of the tree. Its name is its variable's name. */
  public record Link(String name, int u, int v, Rational cost) {}

  /**
   * Makes the problem.
   *
   * @param parent each vertex's parent, which has a smaller number; the root's entry is ignored
   */
  public TreeAugmentation(int[] parent, List<Link> links) {
    this.parent = parent.clone();
    this.links = List.copyOf(links);
    depth = new int[parent.length];
    for (int v = 1; v < parent.length; v++) {
      if (parent[v] < 0 || parent[v] >= v) {
        throw new InvalidInputException("vertex " + v + " must come after its parent");
      }
      depth[v] = depth[parent[v]] + 1;
    }
    for (Link link : links) {
      if (Math.min(link.u, link.v) < 0 || Math.max(link.u, link.v) >= parent.length) {
        throw new InvalidInputException("link " + link.name + " leaves the tree");
      }
    }
  }

  public int vertices() {
    return parent.length;
  }

  public int parent(int vertex) {
    return parent[vertex];
  }

  public List<Link> links() {
    return links;
  }

  /** The lowest common ancestor of the link's ends. */
  public int apex(Link link) {
    int u = link.u;
    int v = link.v;
    while (u != v) {
      if (depth[u] >= depth[v]) {
        u = parent[u];
      } else {
        v = parent[v];
      }
    }
    return u;
  }

  /** The covering program: a variable for each link and a row for each tree edge. */
  public Instance toInstance(String name) {
    List<Row.Builder> covers = new ArrayList<>();
    for (int v = 1; v < parent.length; v++) {
      covers.add(Row.named("tree edge " + v));
    }
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      int apex = apex(link);
      for (int end : new int[] {link.u, link.v}) {
        for (int v = end; v != apex; v = parent[v]) {
          covers.get(v - 1).plus(1, i);
        }
      }
    }
    BinaryProgram program =
        new BinaryProgram(
            links.stream().map(Link::name).toList(),
            new BitSet(),
            covers.stream().map(terms -> terms.atLeast(1)).toList());
    return Instance.withCosts(name, program, links.stream().map(Link::cost).toList())
        .withTree(this);
  }

  /** The same program with a point to decompose, and without the links' costs. */
  public Instance atPoint(String name, List<Rational> point) {
    return Instance.atPoint(name, toInstance(name).problem(), point).withTree(this);
  }
}

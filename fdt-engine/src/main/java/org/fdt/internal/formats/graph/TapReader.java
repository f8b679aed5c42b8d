package org.fdt.internal.formats.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.text.DimacsLines;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.model.Rational;
import org.fdt.model.TreeAugmentation;

/**
 * A tree and its links: {@code p tap VERTICES LINKS}, then {@code t u v} and {@code l u v cost}.
 */
public final class TapReader {
  private TapReader() {}

  private record Pair(int low, int high) {}

  public static Content read(Lines lines) {
    String[] header = DimacsLines.header(lines, "p tap VERTICES LINKS");
    int n = lines.integer(header[2], "the number of vertices", 2, Limits.VARIABLES);
    int promised = lines.integer(header[3], "the number of links", 0, Limits.VARIABLES);
    Set<Pair> edges = new LinkedHashSet<>();
    Map<Pair, Rational> links = new LinkedHashMap<>();
    int listed = 0;
    while (lines.next()) {
      String[] words = lines.wordsBeforeComment();
      boolean isLink = lines.keyword().equals("L") && words.length == 4;
      if (!isLink && !(lines.keyword().equals("T") && words.length == 3)) {
        throw lines.expected("\"t U V\" or \"l U V COST\"");
      }
      int u = lines.integer(words[1], "a vertex", 1, n);
      int v = lines.integer(words[2], "a vertex", 1, n);
      Pair pair = new Pair(Math.min(u, v), Math.max(u, v));
      if (isLink) {
        links.merge(pair, lines.cost(words[3]), Rational::min);
        listed++;
      } else {
        edges.add(pair);
      }
    }
    if (edges.size() != n - 1 || listed < promised || links.size() > promised) {
      throw lines.error(
          "the file ends with %s tree edges and %s links, and the header calls for %s and %s"
              .formatted(edges.size(), listed, n - 1, promised));
    }
    return new Content.Tree(rooted(n, edges, links, lines));
  }

  /** Numbers the vertices breadth first from vertex 1, so that parents come first. */
  private static TreeAugmentation rooted(
      int n, Set<Pair> edges, Map<Pair, Rational> links, Lines lines) {
    List<List<Integer>> neighbours =
        Stream.<List<Integer>>generate(ArrayList::new).limit(n + 1L).toList();
    for (Pair edge : edges) {
      neighbours.get(edge.low).add(edge.high);
      neighbours.get(edge.high).add(edge.low);
    }
    int[] position = new int[n + 1];
    Arrays.fill(position, -1);
    position[1] = 0;
    int[] parent = new int[n];
    int[] depth = new int[n];
    List<Integer> order = new ArrayList<>(List.of(1));
    for (int i = 0; i < order.size(); i++) {
      for (int next : neighbours.get(order.get(i))) {
        if (position[next] < 0) {
          position[next] = order.size();
          parent[order.size()] = i;
          depth[order.size()] = depth[i] + 1;
          order.add(next);
        }
      }
    }
    if (order.size() < n) {
      throw lines.error("the tree edges do not connect the vertices");
    }
    List<TreeAugmentation.Link> rootedLinks = new ArrayList<>();
    links.forEach(
        (pair, cost) ->
            rootedLinks.add(
                new TreeAugmentation.Link(
                    pair.low + "-" + pair.high, position[pair.low], position[pair.high], cost)));
    TreeAugmentation tree = new TreeAugmentation(parent, rootedLinks);
    long entries = 0;
    for (TreeAugmentation.Link link : rootedLinks) {
      entries += depth[link.u()] + depth[link.v()] - 2L * depth[tree.apex(link)];
      if (entries > Limits.ENTRIES) {
        throw lines.error(
            "the links' paths are over the limit of " + Limits.ENTRIES + " tree edges in all");
      }
    }
    return tree;
  }
}

package org.fdt.internal.formats.graph;

import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SimpleGraph;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/** A line of nauty's graph6, sparse6 or digraph6. Vertices are named from 0, as they are there. */
public final class Graph6Reader {
  private static final Pattern LINE =
      Pattern.compile("(?:>>(?:graph|sparse|digraph)6<<)?+([:;&]?+)([?-~]++)");
  private static final Pattern NAUTYS_REMARK = Pattern.compile(">[AZ] .*");
  private static final int BITS = 6;
  private static final char ZERO = '?';

  private Graph6Reader() {}

  public static boolean isComment(String line) {
    return Lines.isPlainComment(line) || NAUTYS_REMARK.matcher(line).matches();
  }

  /** Whether the text starts with such a graph, and not with a word that could pass for one. */
  public static boolean isOne(String text) {
    Lines lines = new Lines("", text, Graph6Reader::isComment);
    boolean hasGraph = false;
    for (int count = 0; count < 20 && lines.next(); count++) {
      Matcher line = LINE.matcher(lines.line().strip());
      if (!line.matches()) {
        return false;
      }
      hasGraph |= line.start(2) > 0 || hasItsLength(line.group(2), false);
    }
    return hasGraph;
  }

  public static Content read(Lines.Numbered entry, Lines lines) {
    lines.blame(entry.number());
    Matcher line = LINE.matcher(entry.text());
    if (!line.matches()) {
      throw lines.error("expected graph6, sparse6 or digraph6, found " + Text.quote(entry.text()));
    }
    boolean isSparse = line.group(1).equals(":");
    boolean isDirected = line.group(1).equals("&");
    if (line.group(1).equals(";")) {
      throw lines.error("incremental sparse6 is not read");
    }
    long n = vertices(line.group(2));
    if (n < 1 || n > Limits.VARIABLES) {
      throw lines.error(n + " vertices are outside the limits of 1 to " + Limits.VARIABLES);
    }
    if (!isSparse && !hasItsLength(line.group(2), isDirected)) {
      throw lines.error("the line has not the length of a graph on " + n + " vertices");
    }
    if (isDirected) {
      try {
        return new Content.Digraph(digraph(line.group(2), (int) n));
      } catch (InvalidInputException e) {
        throw lines.error(String.valueOf(e.getMessage()));
      }
    }
    Graph.Builder graph = new Graph.Builder();
    Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
    importer.addEdgeConsumer(
        edge -> {
          if (graph.listed() == Limits.ROWS) {
            throw lines.error("the graph is over the limit of " + Limits.ROWS + " edges");
          }
          graph.addEdge(edge.getFirst(), edge.getSecond());
        });
    try {
      importer.importInput(new StringReader(line.group(1) + line.group(2)));
    } catch (ImportException e) {
      throw lines.error("the number of vertices is not written as the format demands");
    }
    return graph.labelled(IntStream.range(0, (int) n).mapToObj(Integer::toString).toList());
  }

  /** The bits are the adjacency matrix, row by row. */
  private static SimpleGraph digraph(String code, int vertices) {
    int start = sizeLength(code);
    return SimpleGraph.directed(
        vertices,
        IntStream.range(0, vertices > SimpleGraph.MOST_VERTICES ? 0 : vertices * vertices)
            .filter(
                bit ->
                    ((code.charAt(start + bit / BITS) - ZERO) >> (BITS - 1 - bit % BITS) & 1) == 1)
            .mapToObj(bit -> new SimpleGraph.Edge(bit / vertices, bit % vertices))
            .toList());
  }

  /**
   * The graph that {@link SimpleGraph#toGraph6} gives this text for.
   *
   * @throws InvalidInputException if there is none
   */
  public static SimpleGraph simple(String text) {
    Content read = read(new Lines.Numbered(1, text), new Lines("graph6", text, line -> false));
    SimpleGraph graph =
        read instanceof Graph plain
            ? SimpleGraph.of(plain.labels().size(), plain.edges())
            : ((Content.Digraph) read).graph();
    if (!graph.toGraph6().equals(text)) {
      throw new InvalidInputException(
          "the text is not the graph6 of a graph on " + graph.vertices() + " vertices");
    }
    return graph;
  }

  /** The importer takes any length that is enough, and any number of vertices. */
  private static boolean hasItsLength(String code, boolean isDirected) {
    long n = vertices(code);
    return n <= Limits.VARIABLES
        && code.length()
            == sizeLength(code) + ((isDirected ? n * n : n * (n - 1) / 2) + BITS - 1) / BITS;
  }

  private static long vertices(String code) {
    int length = sizeLength(code);
    long n = 0;
    for (int i = length / 4; i < Math.min(length, code.length()); i++) {
      n = n << BITS | (code.charAt(i) - ZERO);
    }
    return n;
  }

  private static int sizeLength(String code) {
    return code.startsWith("~~") ? 8 : code.startsWith("~") ? 4 : 1;
  }
}

package org.fdt.internal.formats.edgelist;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.formats.graph.CheapestEdges;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines.Numbered;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.jgrapht.alg.util.UnionFind;

/**
 * One reading of a table as a graph. Vertices are any text. They are put in order, so the order of
 * the lines does not matter.
 */
public final class EdgeList {
  private static final Comparator<String> NUMBERS_IN_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  /** Triples are taken to come from at most this many elements for each of them. */
  private static final int SPARSEST_SETS = 4;

  private record Edge(String u, String v, Rational cost, String costAsWritten) {}

  private final CellGrid table;
  private final Sheet sheet;
  private final FirstLine firstLine;
  private final List<String> guesses;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, Integer> index = new HashMap<>();
  private final List<String> labels;
  private final boolean hasCosts;
  private final Columns columns;

  EdgeList(CellGrid table, FirstLine firstLine, Optional<Boolean> costs) {
    this.table = table;
    this.firstLine = firstLine;
    sheet = table.sheet();
    guesses = new ArrayList<>(table.guesses());
    Optional<String> attribute = costAttribute(costs);
    columns =
        firstLine == FirstLine.TITLES
            ? Columns.titled(table, costs, guesses::add)
            : Columns.untitled(table, sheet.attributes().isEmpty() ? costs : Optional.of(false));
    hasCosts = attribute.isPresent() || columns.cost() != Columns.NONE;
    if (firstLine == FirstLine.COUNTS) {
      new Counts(table)
          .labels()
          .orElseThrow(
              () -> sheet.error(table.first().line(), "the counts do not fit the lines below"))
          .forEach(label -> index.put(label, 0));
    }
    for (int i = firstLine == FirstLine.NO_HEADER ? 0 : 1; i < table.rows().size(); i++) {
      Cells row = table.rows().get(i);
      if (firstLine != FirstLine.TITLES || !row.values().equals(table.first().values())) {
        int at = i;
        add(row, attribute.map(key -> sheet.attributes().get(at).getOrDefault(key, "")));
      }
    }
    if (index.size() < 2) {
      throw sheet.error(table.first().line(), "the file has no edge between two vertices");
    }
    if (hasCosts && index.size() > Limits.CITIES) {
      throw sheet.error(
          table.first().line(), "the graph is over the limit of " + Limits.CITIES + " vertices");
    }
    labels = index.keySet().stream().sorted(NUMBERS_IN_ORDER).toList();
    for (int v = 0; v < labels.size(); v++) {
      index.put(labels.get(v), v);
    }
    doubtComments();
    Lookalikes.among(labels).ifPresent(this::doubt);
  }

  private void doubt(Lookalikes names) {
    String both = Text.quote(names.first()) + " and " + Text.quote(names.second());
    if (names.areOneNumber()) {
      throw sheet.error(
          table.first().line(), both + " may be one vertex or two; spell each in one way");
    }
    guesses.add("kept " + both + " apart");
  }

  private Optional<String> costAttribute(Optional<Boolean> costs) {
    Set<String> keys = new TreeSet<>();
    sheet.attributes().forEach(attributes -> keys.addAll(attributes.keySet()));
    List<String> named = keys.stream().filter(Titles::isCost).toList();
    Optional<String> key =
        named.stream()
            .filter(
                one -> costs.orElse(true) && (named.size() == 1 || one.equalsIgnoreCase("weight")))
            .findFirst();
    if (key.isEmpty() && !sheet.attributes().isEmpty() && costs.orElse(!named.isEmpty())) {
      throw sheet.error(
          table.first().line(), "cannot tell which attribute is the cost; name it weight");
    }
    key.ifPresent(keys::remove);
    if (!keys.isEmpty()) {
      guesses.add("passed over the attributes " + Text.quote(String.join(", ", keys)));
    }
    return key;
  }

  private void add(Cells row, Optional<String> attribute) {
    String u = row.get(columns.u());
    String v = row.get(columns.v());
    String cost = attribute.orElseGet(() -> hasCosts ? row.get(columns.cost()) : "1");
    if (attribute.isPresent() && cost.isEmpty()) {
      throw sheet.error(
          row.line(), "this edge has no cost, and others have; --format edge-list passes over all");
    }
    if (u.isEmpty()
        || v.isEmpty()
        || cost.isEmpty()
        || (firstLine != FirstLine.TITLES && row.size() != table.width())) {
      throw sheet.error(
          row.line(), Columns.expected(hasCosts ? 3 : 2) + ", found " + table.show(row.values()));
    }
    if (u.contains("\n") || v.contains("\n")) {
      throw sheet.error(row.line(), "a quote is not closed on its line");
    }
    edges.add(new Edge(u, v, hasCosts ? sheet.at(row.line()).cost(cost) : Rational.ONE, cost));
    index.put(u, 0);
    index.put(v, 0);
    if (index.size() > Limits.VARIABLES) {
      throw sheet.error(
          row.line(), "the graph is over the limit of " + Limits.VARIABLES + " vertices");
    }
  }

  /** A name may start as a comment does. */
  private void doubtComments() {
    String between =
        table.separator() == Separator.SPACES
            ? "\\s+"
            : "\\s*\\" + table.separator().character + "\\s*";
    boolean hasGuessed = false;
    for (Numbered comment : sheet.comments()) {
      String[] cells = comment.text().strip().split(between, -1);
      if (cells.length == table.width() && index.containsKey(cells[0])) {
        throw sheet.error(
            comment.number(),
            "this line is a comment, or an edge of %s; put that name in quotes"
                .formatted(Text.quote(cells[0])));
      }
      if (!hasGuessed
          && cells.length == table.width()
          && cells.length > 1
          && index.containsKey(cells[1])
          && !cells[0].matches("([#%]+|//)(\\s.*)?")) {
        hasGuessed = true;
        guesses.add("took line " + comment.number() + " for a comment");
      }
    }
  }

  /** The refusal of this reading if nobody has asked for it, and it is not plausible. */
  public Optional<InvalidInputException> implausibility() {
    List<String> titles = table.first().values();
    if (!sheet.attributes().isEmpty()
        || (firstLine == FirstLine.TITLES
            && (Titles.ends(titles).isPresent() || titles.stream().anyMatch(Titles::isCost)))) {
      return Optional.empty();
    }

    List<List<String>> rows =
        new AbstractList<>() {
          @Override
          public List<String> get(int i) {
            Edge edge = edges.get(i);
            return hasCosts ? List.of(edge.u, edge.v, edge.costAsWritten) : List.of(edge.u, edge.v);
          }

          @Override
          public int size() {
            return edges.size();
          }
        };
    // Without counts, a few sets may leave most of their elements out.
    int mostElements =
        firstLine == FirstLine.COUNTS
            ? Math.max(labels.size(), (int) Counts.whole(labels.get(labels.size() - 1)))
            : SPARSEST_SETS * rows.size();
    return Plausibility.doubt(rows, mostElements, guesses::add)
        .or(this::disconnection)
        .map(reason -> sheet.error(table.first().line(), reason));
  }

  /**
   * A graph in pieces has no solution, which in a table of numbers is more often a sign of another
   * format.
   */
  private Optional<String> disconnection() {
    if (!hasCosts || !(table.isNumeric(columns.u()) || table.isNumeric(columns.v()))) {
      return Optional.empty();
    }
    UnionFind<String> pieces = new UnionFind<>(index.keySet());
    edges.forEach(edge -> pieces.union(edge.u, edge.v));
    return pieces.numberOfSets() == 1
        ? Optional.empty()
        : Optional.of(
            "as edges with costs, the lines make a graph in %s pieces, so they could be a list of sets, an adjacency list or a matrix. If they are edges, say so with --format weighted-edge-list"
                .formatted(pieces.numberOfSets()));
  }

  /** The graph, with any costs on its edges. */
  public Content content() {
    if (hasCosts) {
      CheapestEdges graph = new CheapestEdges(labels);
      edges.forEach(edge -> graph.addEdge(vertex(edge.u), vertex(edge.v), edge.cost));
      return graph.build(guesses::add);
    }
    Graph.Builder graph = new Graph.Builder();
    edges.forEach(edge -> graph.addEdge(vertex(edge.u), vertex(edge.v)));
    return graph.labelled(labels);
  }

  private int vertex(String label) {
    return Objects.requireNonNull(index.get(label));
  }

  public boolean hasCosts() {
    return hasCosts;
  }

  public Separator separator() {
    return table.separator();
  }

  public FirstLine firstLine() {
    return firstLine;
  }

  /** What this reading takes the first line for. */
  public String meaning() {
    return table.show(table.first().values()) + " as " + firstLine.meaning;
  }

  public List<String> guesses() {
    return guesses;
  }
}

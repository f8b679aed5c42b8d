package org.fdt.internal.formats;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random graph without isolated vertices, in each way that people and their tools write one. */
final class GraphSpellings {
  /** No two are a usual pair of titles, which on a first line of their own would be just that. */
  private static final List<String> WORDS =
      List.of(
          "c", "p", "e", "n", "t", "td", "end", "min", "max", "NAME", "ROWS", "EOF", "source", "to",
          "u", "weight", "begin", "0", "1", "7", "1.5", "-3", "x[-1]", "(0,1)", "Zoë", "東京",
          "O'Neil", "$5", "*", "\\", "a:b", "#tag", "%", "=1+1", "A_", "{}");

  private static final List<String> PHRASES =
      List.of(
          "Long Bay",
          "Gate 1",
          "Gate 2",
          "1 2",
          "Smith, J",
          "a;b",
          "Room #3",
          "5\" disk",
          "Max Ernst");

  private final Random random;
  private final int n;
  private final List<int[]> edges = new ArrayList<>();

  /**
   * A file, and what it holds.
   *
   * @param option the format that leaves no doubt
   * @param edges each as its ends' names in order, and its cost if it has one
   */
  record Spelling(String text, String option, List<String> edges) {}

  GraphSpellings(Random random) {
    this.random = random;
    n = 2 + random.nextInt(random.nextBoolean() ? 5 : 20);
    int sparseness = 1 + random.nextInt(2 * n);
    boolean isConnected = random.nextInt(4) > 0;
    int[] degree = new int[n];
    for (int v = 1; v < n; v++) {
      for (int u = 0; u < v; u++) {
        boolean isLastChance =
            (v == n - 1 && degree[u] == 0)
                || ((isConnected || v == n - 1) && u == v - 1 && degree[v] == 0);
        if (isLastChance || random.nextInt(sparseness) == 0) {
          int cost = 1 + random.nextInt(9);
          edges.add(random.nextBoolean() ? new int[] {u, v, cost} : new int[] {v, u, cost});
          degree[u]++;
          degree[v]++;
        }
      }
    }
    Collections.shuffle(edges, random);
  }

  static String edge(String u, String v, String cost) {
    return Stream.of(u, v).sorted().collect(joining("\n")) + "\n" + cost;
  }

  List<Spelling> all() {
    List<Spelling> all = new ArrayList<>();
    for (boolean hasCosts : List.of(false, true)) {
      all.add(plain(hasCosts));
      all.add(counted(hasCosts));
      all.add(networkx(hasCosts));
      all.add(matrixMarket(hasCosts));
      List.of(",", ";", "\t").forEach(separator -> all.add(table(separator, hasCosts)));
    }
    int m = edges.size();
    all.add(numbered("p td " + n + " " + m + "\n" + lines(numbers(1), "%s %s"), "pace", 1));
    all.add(
        numbered("c x\np edge " + n + " " + m + "\n" + lines(numbers(1), "e %s %s"), "dimacs", 1));
    all.add(
        numbered("p col " + n + " " + 2 * m + "\n" + lines(numbers(1), "e %s %s"), "dimacs", 1));
    all.add(numbered(metis(), "metis", 1));
    all.add(numbered(graph6(), "graph6", 0));
    all.add(numbered(sparse6(), "sparse6", 0));
    return all;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private List<String> numbers(int first) {
    return IntStream.range(first, first + n).mapToObj(Integer::toString).toList();
  }

  private List<String> names(boolean mayHaveSpaces) {
    List<String> names = new ArrayList<>(WORDS);
    names.addAll(mayHaveSpaces ? PHRASES : List.of());
    Collections.shuffle(names, random);
    String prefix = any(List.of("v", "node", mayHaveSpaces ? "Stop " : "id_"));
    return any(
        List.of(
            names,
            names,
            numbers(0),
            numbers(1),
            numbers(1).stream().map(prefix::concat).toList()));
  }

  private String lines(List<String> names, String pattern) {
    return edges.stream()
        .map(edge -> pattern.formatted(names.get(edge[0]), names.get(edge[1]), edge[2]) + "\n")
        .collect(joining());
  }

  private Spelling spelling(String text, String option, List<String> names, boolean hasCosts) {
    return new Spelling(
        text,
        option,
        edges.stream()
            .map(edge -> edge(names.get(edge[0]), names.get(edge[1]), hasCosts ? "" + edge[2] : ""))
            .sorted()
            .toList());
  }

  private Spelling numbered(String text, String option, int first) {
    return spelling(text, option, numbers(first), false);
  }

  private static String list(boolean hasCosts) {
    return hasCosts ? "weighted-edge-list" : "edge-list";
  }

  /** A name that starts like a comment must be in quotes, or its line is one. */
  private static List<String> quoted(List<String> names, String special) {
    return names.stream()
        .map(
            name ->
                name.matches("[#%].*|.*(" + special + ").*")
                    ? '"' + name.replace("\"", "\"\"") + '"'
                    : name)
        .toList();
  }

  private Spelling plain(boolean hasCosts) {
    List<String> names = names(false);
    String text = lines(quoted(names, " "), hasCosts ? "%s %s %s" : "%s %s");
    return spelling(text, list(hasCosts) + "+spaces+no-header", names, hasCosts);
  }

  private Spelling counted(boolean hasCosts) {
    List<String> names = numbers(random.nextInt(2));
    String text = n + " " + edges.size() + "\n" + lines(names, hasCosts ? "%s %s %s" : "%s %s");
    return spelling(text, list(hasCosts) + "+counts", names, hasCosts);
  }

  private Spelling networkx(boolean hasCosts) {
    List<String> names =
        any(List.of(numbers(0), numbers(0).stream().map(v -> "(" + v + ", 1)").toList()));
    String weight = any(List.of("'weight': %s", "'note': 'a, b: }', 'weight': np.float64(%s.0)"));
    String rest = hasCosts ? weight : any(List.of("", "'data': {'weight': 2}"));
    return spelling(
        lines(names, "%s %s {" + rest + "}"), list(hasCosts) + "+spaces", names, hasCosts);
  }

  private Spelling matrixMarket(boolean hasCosts) {
    String text =
        "%%%%MatrixMarket matrix coordinate %s general\n%%\n%s %s %s\n"
                .formatted(hasCosts ? "real" : "pattern", n, n, edges.size())
            + lines(numbers(1), hasCosts ? "%s %s %s.0e+00" : "%s %s");
    return spelling(text, "matrix-market", numbers(1), hasCosts);
  }

  private Spelling table(String separator, boolean hasCosts) {
    List<String> names = names(true);
    List<String> cells = quoted(names, separator + "|\"| #");
    List<List<String>> columns = new ArrayList<>();
    // Two words above nothing but numbers are titles, so such a graph cannot go without any.
    boolean needsTitles =
        edges.stream()
                .skip(1)
                .flatMap(edge -> Stream.of(names.get(edge[0]), names.get(edge[1])))
                .allMatch(name -> name.matches("[-.\\d]+"))
            && !names.get(edges.get(0)[0]).matches("[-.\\d]+");
    int kind = needsTitles ? 1 + random.nextInt(3) : random.nextInt(4);
    List<String> titles =
        kind == 1
            ? any(
                List.of(
                    List.of("Person", "Friend"),
                    List.of("id_1", "id_2"),
                    List.of("Gene A", "Gene B")))
            : any(List.of(List.of("Source", "Target"), List.of("from_id", "to_id")));
    columns.add(column(titles.get(0), edge -> cells.get(edge[0])));
    columns.add(column(titles.get(1), edge -> cells.get(edge[1])));
    if (hasCosts) {
      columns.add(column(any(List.of("Weight", "cost", "km")), edge -> "" + edge[2]));
    }
    if (kind == 3) {
      columns.add(column("Type", edge -> "Undirected"));
      columns.add(column("Label", edge -> ""));
      Collections.shuffle(columns, random);
      columns.add(0, column(any(List.of("", "Id")), edge -> "" + edges.indexOf(edge)));
    }
    String text =
        IntStream.rangeClosed(kind == 0 ? 1 : 0, edges.size())
            .mapToObj(row -> columns.stream().map(one -> one.get(row)).collect(joining(separator)))
            .collect(joining("\n", random.nextInt(8) == 0 ? "sep=" + separator + "\n" : "", "\n"));
    String detail =
        separator.equals(",") ? "+commas" : separator.equals(";") ? "+semicolons" : "+tabs";
    return spelling(
        text, list(hasCosts) + detail + (kind == 0 ? "+no-header" : "+titles"), names, hasCosts);
  }

  private List<String> column(String title, Function<int[], String> cell) {
    return Stream.concat(Stream.of(title), edges.stream().map(cell)).toList();
  }

  private boolean isEdge(int u, int v) {
    return edges.stream().anyMatch(e -> (e[0] == u && e[1] == v) || (e[0] == v && e[1] == u));
  }

  private String metis() {
    String code = any(List.of("", " 0", " 001", " 010 1"));
    StringBuilder text = new StringBuilder("% a graph\n" + n + " " + edges.size() + code + "\n");
    for (int v = 0; v < n; v++) {
      text.append(code.equals(" 010 1") ? "1" : "");
      for (int u = 0; u < n; u++) {
        text.append(isEdge(u, v) ? " " + (u + 1) + (code.equals(" 001") ? " 5" : "") : "");
      }
      text.append('\n');
    }
    return text.toString();
  }

  private String graph6() {
    StringBuilder bits = new StringBuilder();
    for (int v = 1; v < n; v++) {
      for (int u = 0; u < v; u++) {
        bits.append(isEdge(u, v) ? '1' : '0');
      }
    }
    return any(List.of("", ">>graph6<<")) + packed(bits + "00000");
  }

  /** The last vertex has an edge, so ones are the right padding. */
  private String sparse6() {
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(n - 1);
    Function<Integer, String> binary = x -> Integer.toBinaryString(x | 1 << width).substring(1);
    StringBuilder bits = new StringBuilder();
    for (int v = 1, current = 0; v < n; v++) {
      for (int u = 0; u < v; u++) {
        if (isEdge(u, v)) {
          bits.append(v > current + 1 ? "1" + binary.apply(v) + "0" : v > current ? "1" : "0");
          bits.append(binary.apply(u));
          current = v;
        }
      }
    }
    return ":" + packed(bits + "11111");
  }

  private String packed(String bits) {
    StringBuilder text = new StringBuilder().append((char) (63 + n));
    for (int i = 0; i + 6 <= bits.length(); i += 6) {
      text.append((char) (63 + Integer.parseInt(bits.substring(i, i + 6), 2)));
    }
    return text + "\n";
  }
}

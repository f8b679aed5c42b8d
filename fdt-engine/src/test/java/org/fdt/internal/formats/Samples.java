package org.fdt.internal.formats;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.RandomModels;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TwoEcGraph;

/** Writes random instances in each format, with what reading them back must give. */
final class Samples {
  private Samples() {}

  record Sample(Format format, String text, Problem problem, List<Rational> costs) {}

  static Sample of(Format format, Random random) {
    return switch (format) {
      case MPS, LP -> program(format, random);
      case DOMINATING_SET -> domination(random);
      case PACE, DIMACS, HITTING_SET, EDGE_LIST, SET_COVER, RAIL, METIS, MATRIX_MARKET ->
          cover(format, random);
      case TSPLIB, WEIGHTED_EDGE_LIST, SUBTOUR_POINTS -> complete(format, random);
      case TAP -> tree(random);
      case INE -> inequalities(random);
      case EXT, GRAPH6 -> throw new IllegalArgumentException(format + " is no text to restyle");
    };
  }

  private static Sample inequalities(Random random) {
    Model model = new Model("");
    int n = 2 + random.nextInt(4);
    IntStream.rangeClosed(1, n).forEach(i -> model.binary("x" + i, 1));
    int rows = 1 + random.nextInt(4);
    StringBuilder text = new StringBuilder("sample\nH-representation\nlinearity 1 1\nbegin\n");
    text.append(rows + " " + (n + 1) + " rational\n");
    for (int r = 0; r < rows; r++) {
      Rational least = Rational.of(r + 1, 2);
      Row.Builder row = Row.named("");
      text.append(least.negate());
      for (int i = 0; i < n; i++) {
        int coefficient = random.nextInt(5) - 1;
        row.plus(coefficient, i);
        text.append(" " + coefficient);
      }
      text.append("\n");
      model.add(row.between(least, r == 0 ? least : null));
    }
    Instance instance = RandomModels.program(model);
    return new Sample(Format.INE, text + "end\n", instance.problem(), instance.costs());
  }

  private static Sample program(Format format, Random random) {
    Model model = new Model("");
    int n = 2 + random.nextInt(5);
    long[] costs = random.longs(n, -3, 9).toArray();
    IntStream.range(0, n).forEach(i -> model.binary("x" + i, costs[i]));
    long[][] matrix =
        Stream.generate(() -> random.longs(n, 1, 9).map(a -> a > 6 ? 6 - a : a).toArray())
            .limit(2 + random.nextInt(3))
            .toArray(long[][]::new);
    int[] senses = random.ints(matrix.length, 0, 3).toArray();
    for (int r = 0; r < matrix.length; r++) {
      Row.Builder row = Row.named("");
      for (int i = 0; i < n; i++) {
        row.plus(matrix[r][i], i);
      }
      model.add(
          row.between(
              senses[r] == 1 ? null : Rational.of(2L * r + 1, 2),
              senses[r] == 0 ? null : Rational.of(2L * r + 1, 2)));
    }
    boolean maximize = random.nextBoolean();
    if (maximize) {
      model.maximize();
    }
    Function<long[], String> sum =
        a -> lines(n, i -> " %+d x%d".formatted(a[i], i)).replace("\n", "");
    String text =
        format == Format.LP
            ? (maximize ? "Maximize" : "Minimize")
                + "\n obj:"
                + sum.apply(costs)
                + "\nSubject To\n"
                + lines(
                    matrix.length,
                    r ->
                        " r%d:%s %s %d.5"
                            .formatted(
                                r,
                                sum.apply(matrix[r]),
                                List.of(">=", "<=", "=").get(senses[r]),
                                r))
                + "Binary\n"
                + lines(n, i -> " x" + i)
                + "End\n"
            : "NAME sample\n"
                + (maximize ? "OBJSENSE\n MAX\n" : "")
                + "ROWS\n N obj\n"
                + lines(matrix.length, r -> " " + "GLE".charAt(senses[r]) + " r" + r)
                + "COLUMNS\n M 'MARKER' 'INTORG'\n"
                + lines(
                    n,
                    i ->
                        " x%d obj %d\n%s"
                            .formatted(
                                i,
                                costs[i],
                                lines(
                                    matrix.length,
                                    r -> " x%d r%d %d".formatted(i, r, matrix[r][i]))))
                + " M 'MARKER' 'INTEND'\n"
                + "RHS\n"
                + lines(matrix.length, r -> " rhs r%d %d.5".formatted(r, r))
                + "BOUNDS\n"
                + lines(n, i -> " UP b x" + i + " 1")
                + "ENDATA\n";
    Instance instance = RandomModels.program(model);
    return new Sample(format, text, instance.problem(), instance.costs());
  }

  private static Sample cover(Format format, Random random) {
    int n = 4 + random.nextInt(8);
    List<int[]> edges =
        pairs(n).stream().filter(pair -> pair[1] == pair[0] + 1 || random.nextInt(3) == 0).toList();
    long[] costs =
        random.longs(n, 1, format == Format.DIMACS || format == Format.SET_COVER ? 9 : 2).toArray();
    Model model = new Model("");
    IntStream.range(0, n).forEach(v -> model.binary(Integer.toString(v + 1), costs[v]));
    edges.forEach(edge -> model.add(Row.named("").plus(1, edge[0]).plus(1, edge[1]).atLeast(1)));
    UnaryOperator<String> listed =
        prefix ->
            lines(edges.size(), e -> prefix + (edges.get(e)[1] + 1) + " " + (edges.get(e)[0] + 1));
    String text =
        switch (format) {
          case PACE -> "c a comment\np td " + n + " " + edges.size() + "\n" + listed.apply("");
          case DIMACS ->
              "p edge "
                  + n
                  + " "
                  + edges.size()
                  + "\n"
                  + lines(n, v -> "n " + (v + 1) + " " + costs[v])
                  + listed.apply("e ");
          case HITTING_SET ->
              "p hs " + n + " " + edges.size() + "\nc a comment\n" + listed.apply("");
          case EDGE_LIST -> listed.apply("");
          case MATRIX_MARKET ->
              "%%%%MatrixMarket matrix coordinate pattern symmetric\n%s %s %s\n%s"
                  .formatted(n, n, edges.size(), listed.apply(""));
          case METIS ->
              n
                  + " "
                  + edges.size()
                  + "\n"
                  + lines(
                      n,
                      v ->
                          edges.stream()
                              .filter(edge -> edge[0] == v || edge[1] == v)
                              .map(edge -> " " + (edge[0] + edge[1] - v + 1))
                              .collect(joining()));
          case RAIL -> edges.size() + " " + n + "\n" + lines(n, v -> column(edges, v));
          default ->
              edges.size()
                  + " "
                  + n
                  + "\n"
                  + lines(n, v -> "" + costs[v]).replace('\n', ' ')
                  + "\n"
                  + listed.apply("2\n");
        };
    Instance instance = RandomModels.program(model);
    return new Sample(format, text, instance.problem(), instance.costs());
  }

  private static Sample domination(Random random) {
    int n = 4 + random.nextInt(8);
    List<int[]> edges =
        pairs(n).stream().filter(pair -> pair[1] == 1 || random.nextInt(3) == 0).toList();
    Model model = new Model("");
    for (int v = 0; v < n; v++) {
      int vertex = model.binary(Integer.toString(v + 1), 1);
      Row.Builder row = Row.named("").plus(1, vertex);
      edges.stream()
          .filter(edge -> edge[0] == vertex || edge[1] == vertex)
          .forEach(edge -> row.plus(1, edge[0] + edge[1] - vertex));
      model.add(row.atLeast(1));
    }
    String text =
        "p ds "
            + n
            + " "
            + edges.size()
            + "\n"
            + lines(edges.size(), e -> (edges.get(e)[1] + 1) + " " + (edges.get(e)[0] + 1));
    Instance instance = RandomModels.program(model);
    return new Sample(Format.DOMINATING_SET, text, instance.problem(), instance.costs());
  }

  private static String column(List<int[]> edges, int v) {
    List<String> rows =
        IntStream.range(0, edges.size())
            .filter(e -> edges.get(e)[0] == v || edges.get(e)[1] == v)
            .mapToObj(e -> " " + (e + 1))
            .toList();
    return "1 " + rows.size() + String.join("", rows);
  }

  private static Sample complete(Format format, Random random) {
    int n = 4 + random.nextInt(4);
    List<int[]> edges = pairs(n);
    long[][] length = new long[n][n];
    for (int[] edge : edges) {
      length[edge[0]][edge[1]] = format == Format.SUBTOUR_POINTS ? 1 : 1 + random.nextInt(99);
      length[edge[1]][edge[0]] = length[edge[0]][edge[1]];
    }
    String text =
        switch (format) {
          case TSPLIB -> matrix(length, random);
          case WEIGHTED_EDGE_LIST ->
              edges.stream()
                  .map(
                      edge ->
                          (edge[0] + 1)
                              + " "
                              + (edge[1] + 1)
                              + " "
                              + length[edge[0]][edge[1]]
                              + "\n")
                  .collect(joining());
          default -> ("2/" + (n - 1) + " ").repeat(edges.size()) + "\n";
        };
    TwoEcGraph graph =
        new TwoEcGraph(
            n,
            edges.stream().mapToInt(edge -> edge[0]).toArray(),
            edges.stream().mapToInt(edge -> edge[1]).toArray(),
            new BitSet());
    return new Sample(
        format,
        text,
        graph,
        edges.stream().map(edge -> Rational.of(length[edge[0]][edge[1]])).toList());
  }

  private static String matrix(long[][] length, Random random) {
    boolean full = random.nextInt(9) == 0;
    boolean upper = random.nextBoolean();
    boolean diagonal = random.nextBoolean();
    boolean byRow = random.nextBoolean();
    StringBuilder values = new StringBuilder();
    for (int outer = 0; outer < length.length; outer++) {
      for (int inner = 0; inner < length.length; inner++) {
        int row = byRow ? outer : inner;
        int column = byRow ? inner : outer;
        if (full || (row == column ? diagonal : upper == column > row)) {
          values.append(length[row][column]).append(random.nextInt(4) == 0 ? '\n' : ' ');
        }
      }
    }
    String layout =
        full
            ? "FULL_MATRIX"
            : (upper ? "UPPER" : "LOWER") + (diagonal ? "_DIAG" : "") + (byRow ? "_ROW" : "_COL");
    return "NAME: sample\nTYPE: TSP\nDIMENSION: %d\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION%s\n%s\nEOF\n"
        .formatted(length.length, layout, byRow ? ":" : "", values);
  }

  /** A path, on which a link covers the edges between its ends. */
  private static Sample tree(Random random) {
    int n = 3 + random.nextInt(5);
    List<int[]> links =
        pairs(n).stream()
            .filter(pair -> pair[1] - pair[0] == n - 1 || random.nextBoolean())
            .toList();
    Model model = new Model("");
    links.forEach(link -> model.binary((link[0] + 1) + "-" + (link[1] + 1), link[1]));
    for (int v = 1; v < n; v++) {
      Row.Builder row = Row.named("");
      for (int i = 0; i < links.size(); i++) {
        row.plus(links.get(i)[0] < v && v <= links.get(i)[1] ? 1 : 0, i);
      }
      model.add(row.atLeast(1));
    }
    String text =
        "p tap "
            + n
            + " "
            + links.size()
            + "\n"
            + lines(n - 1, v -> "t " + (v + 1) + " " + (v + 2))
            + lines(
                links.size(),
                i ->
                    "l %d %d %d"
                        .formatted(links.get(i)[0] + 1, links.get(i)[1] + 1, links.get(i)[1]));
    Instance instance = RandomModels.program(model);
    return new Sample(Format.TAP, text, instance.problem(), instance.costs());
  }

  private static List<int[]> pairs(int n) {
    return IntStream.range(0, n)
        .boxed()
        .flatMap(u -> IntStream.range(u + 1, n).mapToObj(v -> new int[] {u, v}))
        .toList();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(i -> line.apply(i) + "\n").collect(joining());
  }
}

package org.fdt.internal.formats.edgelist;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.model.InvalidInputException;

/**
 * Refuses a bare table of numbers that may well hold something other than edges or points. Set
 * systems, adjacency lists and matrices are written with the same rows of numbers. None of them is
 * ever guessed here: the user names the format.
 */
public final class Plausibility {
  private static final String MATRIX = "an adjacency, distance or incidence matrix";
  private static final String NEIGHBOURS = "an adjacency list";
  private static final String SETS = "a list of sets, or an adjacency list";
  private static final Pattern VERTEX_AND_COLON =
      Pattern.compile("\\s*+(?:[^\\s:,;]++\\s*+(?::|->)(?:\\s|$)|\\d++:\\d)[^:]*+");

  private Plausibility() {}

  /** Refuses lines such as {@code 1: 2 5}. */
  public static void requireNoVertexBeforeColon(Lines lines) {
    int count = 0;
    for (; lines.next(); count++) {
      // A header of counts may come first.
      if (!VERTEX_AND_COLON.matcher(lines.line()).matches()
          && (count > 0 || !lines.line().matches("[\\d\\s]++"))) {
        return;
      }
    }
    if (count > 1) {
      throw lines.errorAt(1, refusal(NEIGHBOURS, "edge-list or weighted-edge-list", "edges"));
    }
  }

  /**
   * The refusal of a set cover that fits only if line ends mean nothing, if each line could be a
   * set.
   *
   * @param option the format's name
   */
  public static Optional<InvalidInputException> asSets(Lines lines, String option) {
    int coverRows = lines.next() ? whole(lines.words()[0]) : 0;
    int loneNumbers = 0;
    while (lines.next()) {
      int[] row = Stream.of(lines.wordsBeforeComment()).mapToInt(Plausibility::whole).toArray();
      if (!mayBeSet(row, Limits.VARIABLES)) {
        return Optional.empty();
      }
      loneNumbers += row.length == 1 ? 1 : 0;
    }
    // OR-Library itself puts each row's count on a line of its own.
    return loneNumbers >= coverRows
        ? Optional.empty()
        : Optional.of(lines.errorAt(1, refusal(SETS, option, "a set cover of OR-Library")));
  }

  /** Refuses rows of four or more numbers that are not likely to be points on a graph's edges. */
  public static void requirePoints(Lines lines) {
    List<List<String>> rows = new ArrayList<>();
    boolean isZeroOrOne = true;
    // A list that is longer than it is wide, and has a fraction, needs no further look.
    while (lines.next() && (isZeroOrOne || rows.size() <= rows.get(0).size())) {
      rows.add(List.of(lines.wordsBeforeComment()));
      isZeroOrOne &= isZeroOrOne(rows.get(rows.size() - 1));
    }
    String other = null;
    if (isSquareMatrix(rows) || (isZeroOrOne && !rows.stream().allMatch(Plausibility::mayBeTour))) {
      other = MATRIX;
    } else if (rows.get(0).stream().allMatch(cell -> whole(cell) >= 0)
        && rows.get(0).stream().anyMatch(cell -> whole(cell) > 2)) {
      other = SETS;
    }
    if (other != null) {
      throw lines.errorAt(1, refusal(other, "subtour-points", "points"));
    }
  }

  /** Whether a row of the edges 1-2, 1-3, ..., 2-3 and so on takes two at each vertex. */
  private static boolean mayBeTour(List<String> row) {
    int[] degrees = new int[(int) Math.ceil(Math.sqrt(2.0 * row.size()))];
    Iterator<String> edges = row.iterator();
    for (int u = 0; u < degrees.length; u++) {
      for (int v = u + 1; v < degrees.length && edges.hasNext(); v++) {
        int taken = (int) value(edges.next());
        degrees[u] += taken;
        degrees[v] += taken;
      }
    }
    return degrees.length * (degrees.length - 1) == 2 * row.size()
        && IntStream.of(degrees).allMatch(degree -> degree == 2);
  }

  /**
   * Why a table is not taken for an edge list unasked, if it is not.
   *
   * @param rows each edge's ends, and its cost if it has one
   * @param mostElements the highest number that a set could hold
   */
  static Optional<String> doubt(
      List<List<String>> rows, int mostElements, Consumer<String> onGuess) {
    boolean hasCosts = rows.get(0).size() == 3;
    String option = hasCosts ? "weighted-edge-list" : "edge-list";
    if (isSquareMatrix(rows)
        || (rows.size() > 1 && rows.stream().allMatch(Plausibility::isZeroOrOne))) {
      return Optional.of(refusal(MATRIX, option, "edges"));
    }
    // Most tables show within a few rows that they are neither, so the rows are parsed on demand.
    IntFunction<int[]> numbers = i -> rows.get(i).stream().mapToInt(Plausibility::whole).toArray();
    if (listsNeighbours(numbers, rows.size(), 0) || listsNeighbours(numbers, rows.size(), 1)) {
      return Optional.of(refusal(NEIGHBOURS, option, "edges"));
    }
    boolean mayBeSets =
        hasCosts
            && IntStream.range(0, rows.size())
                .allMatch(i -> mayBeSet(numbers.apply(i), mostElements));
    boolean startWithSizes =
        hasCosts && rows.stream().allMatch(row -> row.get(0).equals("2") && whole(row.get(2)) >= 0);
    if (startWithSizes
        || (mayBeSets
            && areLikeSets(
                IntStream.range(0, rows.size()).mapToObj(numbers).toArray(int[][]::new)))) {
      return Optional.of(refusal(SETS, option, "edges"));
    }
    if (mayBeSets) {
      onGuess.accept("took each line for an edge and its cost, and not for a set of three");
    }
    return Optional.empty();
  }

  private static String refusal(String other, String option, String items) {
    return "the lines could be "
        + other
        + ". If they are "
        + items
        + ", say so with --format "
        + option
        + (other.equals(SETS)
            ? "; sets are read with --format hitting-set"
            : "; otherwise write a graph as an edge list, or a model as an LP file");
  }

  private static boolean isZeroOrOne(List<String> row) {
    return row.stream().allMatch(cell -> value(cell) == 0 || value(cell) == 1);
  }

  /** Whether the rows are square, and symmetric or zero on the diagonal. Two rows must be both. */
  private static boolean isSquareMatrix(List<List<String>> rows) {
    int n = rows.size();
    if (rows.stream().anyMatch(row -> row.size() != n || !row.stream().allMatch(Cells::isNumber))) {
      return false;
    }
    boolean isSymmetric = true;
    boolean isHollow = true;
    for (int i = 0; i < n; i++) {
      isHollow &= value(rows.get(i).get(i)) == 0;
      for (int j = 0; j < i; j++) {
        isSymmetric &= rows.get(i).get(j).equals(rows.get(j).get(i));
      }
    }
    return n > 2 ? isSymmetric || isHollow : isSymmetric && isHollow;
  }

  /**
   * Whether line i names j just when line j names i. A triangle is the same graph either way.
   *
   * @param first the vertex of the first line
   */
  private static boolean listsNeighbours(IntFunction<int[]> rows, int count, int first) {
    for (int i = 0; i < count; i++) {
      int own = i + first;
      for (int other : rows.apply(i)) {
        if (other == own
            || other < first
            || other - first >= count
            || IntStream.of(rows.apply(other - first)).noneMatch(back -> back == own)) {
          return false;
        }
      }
    }
    return count > 3;
  }

  /** Whether a row's numbers are different, and each could be an element. */
  private static boolean mayBeSet(int[] row, int mostElements) {
    return IntStream.of(row)
            .filter(number -> number >= 0 && number <= mostElements)
            .distinct()
            .count()
        == row.length;
  }

  /**
   * Whether triples look like sets. They do if they are in order, if the graph would have a leaf,
   * if many vertices are also costs, or if the costs are many and each is in several rows.
   */
  private static boolean areLikeSets(int[][] rows) {
    Map<Integer, Set<Integer>> neighbours = new HashMap<>();
    Map<Integer, Integer> uses = new HashMap<>();
    for (int[] row : rows) {
      neighbours.computeIfAbsent(row[0], absent -> new HashSet<>()).add(row[1]);
      neighbours.computeIfAbsent(row[1], absent -> new HashSet<>()).add(row[0]);
      IntStream.of(row).forEach(number -> uses.merge(number, 1, Integer::sum));
    }
    Set<Integer> costs = Stream.of(rows).map(row -> row[2]).collect(toSet());
    return Stream.of(rows).allMatch(row -> row[0] < row[1] && row[1] < row[2])
        || Stream.of(rows).allMatch(row -> row[0] > row[1] && row[1] > row[2])
        || neighbours.values().stream().anyMatch(others -> others.size() == 1)
        || 3 * costs.stream().filter(neighbours::containsKey).count() > neighbours.size()
        || (!uses.containsValue(1) && 5 * costs.size() >= neighbours.size());
  }

  private static double value(String cell) {
    return cell.contains("/") || !Cells.isNumber(cell) ? Double.NaN : Double.parseDouble(cell);
  }

  private static int whole(String cell) {
    return (int) Counts.whole(cell);
  }
}

package org.fdt.internal.formats.edgelist;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the usual titles of columns mean. */
final class Titles {
  private static final List<List<String>> ENDS =
      List.of(
          List.of("source", "target"),
          List.of("from", "to"),
          List.of("src", "dst"),
          List.of("tail", "head"),
          List.of("source", "destination"),
          List.of("src", "dest"),
          List.of("origin", "destination"),
          List.of("start", "end"),
          List.of("u", "v"),
          List.of("i", "j"),
          List.of("1", "2"));

  /** Nobody would give both these names to vertices unless the graph is about them. */
  private static final Pattern PLAINLY_ENDS =
      Pattern.compile("source target|from to|src dst|tail head|(node|vertex)1 (node|vertex)2");

  private static final Pattern COST =
      Pattern.compile("(edge)?(weight|cost|length|distance)s?|dist|len|w");
  private static final Pattern ASIDE =
      Pattern.compile(
          "|unnamed\\d*|index|idx|row|no|(edge)?id|key|label|name|type|kind|class|category|group"
              + "|colou?r|directed|year|month|day|date|datetime|timestamp|timeset");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final int MOST_COLUMNS = 1000;

  private Titles() {}

  /** The columns of an edge's two ends. */
  record Ends(int u, int v) {}

  /**
   * Two titles such as {@code source} and {@code target}, or else {@code id_1} and {@code id_2}.
   */
  static Optional<Ends> ends(List<String> titles) {
    List<String> plain = titles.stream().limit(MOST_COLUMNS).map(Titles::plain).toList();
    for (boolean isWhole : List.of(true, false)) {
      for (List<String> pair : ENDS) {
        for (int u = 0; u < plain.size(); u++) {
          int v = partner(plain.get(u), pair, isWhole).map(plain::indexOf).orElse(-1);
          if (v >= 0) {
            return Optional.of(new Ends(u, v));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> partner(String title, List<String> pair, boolean isWhole) {
    String own = pair.get(0);
    if (own.equals("1")) {
      return !isWhole && title.matches(".*\\p{L}1")
          ? Optional.of(title.substring(0, title.length() - 1) + "2")
          : Optional.empty();
    }
    return (isWhole ? title.equals(own) : own.length() > 1 && title.startsWith(own))
        ? Optional.of(pair.get(1) + title.substring(own.length()))
        : Optional.empty();
  }

  static boolean arePlainlyEnds(String first, String second) {
    return PLAINLY_ENDS.matcher(plain(first) + " " + plain(second)).matches();
  }

  static boolean isCost(String title) {
    return COST.matcher(plain(title)).matches();
  }

  /** Whether a column of this title holds neither an end nor a cost. */
  static boolean isAside(String title) {
    return ASIDE.matcher(plain(title)).matches();
  }

  private static String plain(String title) {
    return PUNCTUATION.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}

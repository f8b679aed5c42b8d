package org.fdt.internal.formats;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.internal.formats.edgelist.EdgeLists;
import org.fdt.internal.formats.edgelist.Plausibility;
import org.fdt.internal.formats.graph.Graph6Reader;
import org.fdt.internal.formats.graph.MatrixMarketReader;
import org.fdt.internal.formats.graph.PointListReader;
import org.fdt.internal.formats.model.CddText;
import org.fdt.internal.formats.text.DimacsLines;
import org.fdt.internal.formats.text.Lines;
import org.fdt.model.InvalidInputException;

/**
 * The format that a file announces by its first lines.
 *
 * @param isDoubtful whether the same words could also be an edge or titles
 */
record Signature(Format format, boolean isDoubtful) {
  private static final Pattern GRAPH_HEADER =
      Pattern.compile("(?i)p\\s+(td|tw|vc|edges?|col|tap|hs|ds)\\b.*");

  /** How a search's 2EC record starts. Its small whole numbers could otherwise pass for sets. */
  private static final Pattern SEARCH_RECORD =
      Pattern.compile("# \\S++ under its worst costs, with each 1-path");

  private static final Pattern TSPLIB_KEY =
      Pattern.compile("(?i)((NAME|TYPE|COMMENT|DIMENSION)\\s*:|EDGE_WEIGHT_|NODE_COORD_).*");
  private static final Pattern MPS_SECTION =
      Pattern.compile("(?i)(NAME(\\s.*)?|ROWS|OBJSENSE(\\s.*)?)");
  private static final Pattern LP_SENSE =
      Pattern.compile("(?i)(min|max)(imi[sz]e|imum)?(\\s.*|:.*)?");

  /**
   * The signature, if the text has one.
   *
   * @throws InvalidInputException if it starts like a list of points, and is more likely a matrix
   */
  static Optional<Signature> of(String shownAs, String text) {
    if (SEARCH_RECORD.matcher(text).lookingAt()) {
      return sure(Format.WEIGHTED_EDGE_LIST);
    }
    // These start with any name, so their first line tells nothing.
    Optional<CddText.Kind> polyhedron = CddText.kindOf(text);
    if (polyhedron.isPresent()) {
      return sure(polyhedron.get() == CddText.Kind.POINTS ? Format.EXT : Format.INE);
    }
    if (MatrixMarketReader.hasBanner(text)) {
      return sure(Format.MATRIX_MARKET);
    }
    if (Graph6Reader.isOne(text)) {
      return sure(Format.GRAPH6);
    }
    if (PointListReader.isLikely(new Lines(shownAs, text, DimacsLines::isComment))) {
      Plausibility.requirePoints(new Lines(shownAs, text, DimacsLines::isComment));
      return sure(Format.SUBTOUR_POINTS);
    }
    Lines lines = new Lines(shownAs, text, Signature::isSkipped);
    boolean hasComment = false;
    while (lines.next() && DimacsLines.isComment(lines.line().strip())) {
      hasComment = true;
    }
    String first = lines.line().strip();
    Optional<Format> named = named(first);
    if (named.isEmpty() && hasComment && (first.isEmpty() || first.matches("(?i)p(\\s+\\S+)?"))) {
      return Optional.of(new Signature(Format.DIMACS, true));
    }
    return named.map(format -> new Signature(format, !isConfirmed(lines)));
  }

  /** The format that the user names, unless the file's header states another of PACE's problems. */
  static Format refined(Format named, String text) {
    if (named != Format.PACE && named != Format.DIMACS) {
      return named;
    }
    Lines lines = new Lines("", text, DimacsLines::isComment);
    lines.next();
    return named(lines.line().strip())
        .filter(stated -> stated == Format.HITTING_SET || stated == Format.DOMINATING_SET)
        .orElse(named);
  }

  /** Whether this line, or a later one, is one that no table has; or the file ends here. */
  private static boolean isConfirmed(Lines lines) {
    String first = lines.line().strip();
    if (first.matches("(?s)/\\*.*|\\w++\\s*+:.*")
        || (lines.words().length == 4 && GRAPH_HEADER.matcher(first).matches())) {
      return true;
    }
    int start = lines.lineNumber();
    do {
      if (lines.words().length == 1 && lines.keyword().matches("[A-Z_]++")) {
        return true;
      }
    } while (lines.next());
    return lines.lineNumber() == start;
  }

  private static Optional<Signature> sure(Format format) {
    return Optional.of(new Signature(format, false));
  }

  private static boolean isSkipped(String line) {
    return Lines.isPlainComment(line)
        || EdgeLists.isEmptyRow(line)
        || line.startsWith("*")
        || line.startsWith("$");
  }

  private static Optional<Format> named(String first) {
    Matcher header = GRAPH_HEADER.matcher(first);
    if (header.matches()) {
      return Optional.of(
          switch (header.group(1).toLowerCase(Locale.ROOT)) {
            case "tap" -> Format.TAP;
            case "hs" -> Format.HITTING_SET;
            case "ds" -> Format.DOMINATING_SET;
            case "edge", "edges", "col" -> Format.DIMACS;
            default -> Format.PACE;
          });
    }

    if (TSPLIB_KEY.matcher(first).matches()) {
      return Optional.of(Format.TSPLIB);
    }
    if (MPS_SECTION.matcher(first).matches()) {
      return Optional.of(Format.MPS);
    }
    return first.startsWith("\\") || first.startsWith("/*") || LP_SENSE.matcher(first).matches()
        ? Optional.of(Format.LP)
        : Optional.empty();
  }
}

package org.fdt.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.internal.formats.edgelist.FirstLine;
import org.fdt.internal.formats.edgelist.Layout;
import org.fdt.internal.formats.edgelist.Separator;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * How the user wants a file read: a format, with details after plus signs, as in {@code
 * edge-list+commas+titles} or {@code lp+literal}.
 *
 * @param format empty for {@code auto}, which leaves it to the content
 * @param isLiteral whether long decimals are kept as they are written
 */
public record FormatOption(Optional<Format> format, Layout layout, boolean isLiteral) {
  public static final FormatOption AUTO = new FormatOption(Optional.empty(), Layout.UNKNOWN, false);

  private static final String AUTOMATIC = "auto";
  private static final String LITERAL = "literal";
  private static final String NO_COSTS = "no-costs";

  public static FormatOption parse(String text) {
    List<String> parts = List.of(text.split("\\+", -1));
    Map<String, Optional<Format>> formats = new HashMap<>();
    byLabel(Format.values()).forEach((label, one) -> formats.put(label, Optional.of(one)));
    formats.put("sparse6", Optional.of(Format.GRAPH6));
    formats.put("digraph6", Optional.of(Format.GRAPH6));
    formats.put(AUTOMATIC, Optional.empty());
    Optional<Format> format = Names.lookUp("format", parts.get(0), formats);
    List<String> details = new ArrayList<>(parts.subList(1, parts.size()));
    boolean isLiteral = details.removeIf(LITERAL::equalsIgnoreCase);
    return new FormatOption(format, layout(format.orElse(null), details, text), isLiteral);
  }

  private static Layout layout(@Nullable Format format, List<String> details, String text) {
    if (format == Format.EDGE_LIST || format == Format.WEIGHTED_EDGE_LIST) {
      Map<String, Object> known = new HashMap<>(byLabel(Separator.values()));
      known.putAll(byLabel(FirstLine.values()));
      List<Object> said = details.stream().map(one -> Names.lookUp("detail", one, known)).toList();
      return new Layout(
          one(Separator.class, said, text),
          one(FirstLine.class, said, text),
          Optional.of(format == Format.WEIGHTED_EDGE_LIST));
    }
    if (format == Format.MATRIX_MARKET && details.equals(List.of(NO_COSTS))) {
      return new Layout(Optional.empty(), Optional.empty(), Optional.of(false));
    }
    if (format == Format.HITTING_SET
        && details.equals(List.of(Format.labelOf(FirstLine.NO_HEADER)))) {
      return new Layout(Optional.empty(), Optional.of(FirstLine.NO_HEADER), Optional.empty());
    }
    if (!details.isEmpty()) {
      throw new InvalidInputException(
          "the format %s has no detail %s"
              .formatted(format == null ? AUTOMATIC : format.label(), Text.quote(details.get(0))));
    }
    return Layout.UNKNOWN;
  }

  private static <T extends Enum<T>> Map<String, T> byLabel(T[] constants) {
    Map<String, T> known = new HashMap<>();
    Stream.of(constants).forEach(constant -> known.put(Format.labelOf(constant), constant));
    return known;
  }

  private static <T> Optional<T> one(Class<T> kind, List<Object> said, String text) {
    List<T> chosen = said.stream().filter(kind::isInstance).map(kind::cast).distinct().toList();
    if (chosen.size() > 1) {
      throw new InvalidInputException(
          "the details of " + Text.quote(text) + " contradict each other");
    }
    return chosen.stream().findFirst();
  }

  public boolean names(Format one) {
    return format.equals(Optional.of(one));
  }

  public FormatOption withLiteral(boolean literal) {
    return new FormatOption(format, layout, literal);
  }

  /** A new reader of one file's decimals. */
  public Decimals decimals() {
    return new Decimals(isLiteral);
  }

  /** The text that names it. */
  public String label() {
    return format.map(Format::label).orElse(AUTOMATIC)
        + layout.separator().map(one -> "+" + Format.labelOf(one)).orElse("")
        + layout.firstLine().map(one -> "+" + Format.labelOf(one)).orElse("")
        + (names(Format.MATRIX_MARKET) && layout.hasCosts().isPresent() ? "+" + NO_COSTS : "")
        + (isLiteral ? "+" + LITERAL : "");
  }
}

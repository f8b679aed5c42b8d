package org.fdt.internal.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.internal.table.FirstLine;
import org.fdt.internal.table.Layout;
import org.fdt.internal.table.Separator;
import org.fdt.internal.text.Names;
import org.fdt.internal.text.Text;
import org.fdt.model.InvalidInputException;

/**
 * A format as the user names it, with details after plus signs: {@code edge-list+commas+titles}.
 */
public record FormatOption(Format format, Layout layout) {
  private static final String NO_COSTS = "no-costs";

  public static FormatOption parse(String text) {
    List<String> parts = List.of(text.split("\\+", -1));
    Map<String, Format> formats = byLabel(Format.values());
    formats.put("sparse6", Format.GRAPH6);
    Format format = Names.lookUp("format", parts.get(0), formats);
    List<String> details = parts.subList(1, parts.size());
    if (format == Format.EDGE_LIST || format == Format.WEIGHTED_EDGE_LIST) {
      Map<String, Object> known = new HashMap<>(byLabel(Separator.values()));
      known.putAll(byLabel(FirstLine.values()));
      List<Object> said = details.stream().map(one -> Names.lookUp("detail", one, known)).toList();
      return new FormatOption(
          format,
          new Layout(
              one(Separator.class, said, text),
              one(FirstLine.class, said, text),
              Optional.of(format == Format.WEIGHTED_EDGE_LIST)));
    }
    if (format == Format.MATRIX_MARKET && details.equals(List.of(NO_COSTS))) {
      return new FormatOption(
          format, new Layout(Optional.empty(), Optional.empty(), Optional.of(false)));
    }
    if (!details.isEmpty()) {
      throw new InvalidInputException(
          "the format " + format.label() + " has no detail " + Text.quote(details.get(0)));
    }
    return new FormatOption(format, Layout.UNKNOWN);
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

  /** The text that names it. */
  public String label() {
    boolean dropsCosts = format == Format.MATRIX_MARKET && layout.hasCosts().isPresent();
    return format.label()
        + layout.separator().map(one -> "+" + Format.labelOf(one)).orElse("")
        + layout.firstLine().map(one -> "+" + Format.labelOf(one)).orElse("")
        + (dropsCosts ? "+" + NO_COSTS : "");
  }
}

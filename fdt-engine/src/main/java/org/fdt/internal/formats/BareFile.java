package org.fdt.internal.formats;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.edgelist.EdgeList;
import org.fdt.internal.formats.edgelist.EdgeLists;
import org.fdt.internal.formats.edgelist.FirstLine;
import org.fdt.internal.formats.edgelist.Layout;
import org.fdt.internal.formats.edgelist.Plausibility;
import org.fdt.internal.formats.graph.MetisReader;
import org.fdt.internal.formats.model.SetCoverReader;
import org.fdt.internal.formats.text.DimacsLines;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A file of nothing but numbers or names. Every format that could have it reads all of it, and it
 * is refused unless those that succeed agree. A table must also be plausible.
 */
final class BareFile {
  private final String shownAs;
  private final String text;
  private final List<Candidate> fitting = new ArrayList<>();
  private @Nullable InvalidInputException tablesFault;
  private @Nullable InvalidInputException furthestFault;
  private int furthestLine;

  /** Whether the user or the file has named the format. */
  private boolean isNamed;

  /**
   * A reading that fits.
   *
   * @param option the format that chooses it
   * @param isStrained whether it only fits if line ends mean nothing, and they seem to
   * @param doubt its refusal, should it be the only one
   */
  private record Candidate(
      FileContent reading,
      String option,
      String meaning,
      boolean isStrained,
      Optional<InvalidInputException> doubt) {}

  BareFile(String shownAs, String text) {
    this.shownAs = shownAs;
    this.text = text;
  }

  /** Tries all formats. */
  BareFile inAnyFormat() {
    Plausibility.requireNoVertexBeforeColon(new Lines(shownAs, text, DimacsLines::isComment));
    attemptTable(Layout.UNKNOWN);
    Lines lines = new Lines(shownAs, text, Lines::isPlainComment);
    // Two numbers may be all that is left of any of these.
    if (lines.next() && lines.line().matches("\\s*+\\d++\\s++\\d++\\s*+") && !lines.next()) {
      fitting.clear();
    }
    boolean isTable =
        fitting.stream().anyMatch(one -> !one.option.endsWith(Format.labelOf(FirstLine.COUNTS)));
    attempt(Format.SET_COVER, SetCoverReader::byRow, isTable);
    attempt(Format.RAIL, SetCoverReader::byColumn, true);
    attempt(Format.METIS, MetisReader::read, false);
    return this;
  }

  /** Reads a file that is known to be a table, however implausible. */
  BareFile asTable(Layout layout) {
    isNamed = true;
    attemptTable(layout);
    return this;
  }

  private void attemptTable(Layout layout) {
    try {
      List<EdgeList> lists = EdgeLists.read(shownAs, text, layout);
      boolean separatorsDiffer = lists.stream().map(EdgeList::separator).distinct().count() > 1;
      lists.forEach(list -> fitting.add(candidate(list, separatorsDiffer)));
    } catch (InvalidInputException e) {
      tablesFault = e;
    }
  }

  private Candidate candidate(EdgeList list, boolean namesSeparator) {
    Format format = list.hasCosts() ? Format.WEIGHTED_EDGE_LIST : Format.EDGE_LIST;
    String separator = Format.labelOf(list.separator());
    Optional<InvalidInputException> doubt = isNamed ? Optional.empty() : list.implausibility();
    return new Candidate(
        new FileContent(format, list.content(), list.guesses()),
        format.label()
            + (namesSeparator ? "+" + separator : "")
            + "+"
            + Format.labelOf(list.firstLine()),
        namesSeparator ? "split at " + separator : "with " + list.meaning(),
        false,
        doubt);
  }

  private void attempt(Format format, Function<Lines, Content> reader, boolean mustKeepLines) {
    Lines lines = new Lines(shownAs, text, Lines::isPlainComment);
    try {
      FileContent reading = new FileContent(format, reader.apply(lines), lines.guesses());
      String meaning =
          switch (format) {
            case SET_COVER -> "as a set cover, row by row";
            case RAIL -> "as a set cover, column by column";
            default -> "as a list of neighbours on each line";
          };
      fitting.add(
          new Candidate(
              reading,
              format.label(),
              meaning,
              mustKeepLines && lines.hasRunOn(),
              lines.hasRunOn()
                  ? Plausibility.asSets(
                      new Lines(shownAs, text, Lines::isPlainComment), format.label())
                  : Optional.empty()));
    } catch (InvalidInputException e) {
      if (lines.lineNumber() > furthestLine) {
        furthestLine = lines.lineNumber();
        furthestFault = e;
      }
    }
  }

  boolean fits() {
    return !fitting.isEmpty();
  }

  /**
   * The one reading.
   *
   * @throws InvalidInputException if there is none, or there are several that differ
   */
  FileContent reading() {
    if (fitting.isEmpty()) {
      throw fault();
    }
    boolean areAllStrained = fitting.stream().allMatch(Candidate::isStrained);
    List<Candidate> different = new ArrayList<>();
    List<String> guesses = new ArrayList<>();
    for (Candidate one : fitting) {
      if (one.isStrained && !areAllStrained) {
        guesses.add("heeded the line ends, without which it could be " + one.option);
      } else if (different.stream()
          .noneMatch(other -> other.reading.content().equals(one.reading.content()))) {
        different.add(one);
      }
    }
    if (different.size() > 1) {
      throw new InvalidInputException(
          shownAs
              + ":1: the file can be read "
              + different.stream()
                  .map(one -> one.meaning + " (--format " + one.option + ")")
                  .collect(joining(", or "))
              + "; choose one");
    }
    Optional<InvalidInputException> doubt = different.get(0).doubt;
    if (doubt.isPresent()) {
      throw doubt.get();
    }
    FileContent only = different.get(0).reading;
    guesses.addAll(0, only.guesses());
    return new FileContent(only.format(), only.content(), guesses);
  }

  /** Of the format that the file looks most like. The others all start with counts. */
  private InvalidInputException fault() {
    Lines lines = new Lines(shownAs, text, Lines::isPlainComment);
    if (!lines.next()) {
      return withAdvice(lines.error("the file is empty"));
    }
    String first = lines.line().strip();
    boolean opensWithCounts = first.matches("\\d++\\s++\\d[\\d\\s]*+");
    if (furthestFault != null && opensWithCounts && !isMostlyEdges(lines)) {
      return withAdvice(furthestFault);
    }
    return Optional.ofNullable(tablesFault)
        .filter(fault -> furthestFault == null || first.matches(".*[\\s,;].*"))
        .map(this::withAdvice)
        .orElseGet(() -> unknown(first));
  }

  private InvalidInputException withAdvice(InvalidInputException fault) {
    return isNamed
        ? fault
        : new InvalidInputException(
            fault.getMessage()
                + " (the file states no format, so name one with --format; adjacency lists and"
                + " matrices are not read)",
            fault);
  }

  private static boolean isMostlyEdges(Lines lines) {
    int width = lines.wordsBeforeComment().length;
    int alike = 0;
    int others = 0;
    while (lines.next()) {
      // The second line of a set cover has all the costs.
      others += lines.wordsBeforeComment().length == width ? 0 : alike + others == 0 ? 1000 : 1;
      alike += lines.wordsBeforeComment().length == width ? 1 : 0;
    }
    return alike >= 2 * others;
  }

  private InvalidInputException unknown(String first) {
    return new InvalidInputException(
        shownAs
            + ":1: cannot tell the format from "
            + Text.quote(first)
            + "; give --format one of "
            + Stream.of(Format.values()).map(Format::label).collect(joining(", ")));
  }
}

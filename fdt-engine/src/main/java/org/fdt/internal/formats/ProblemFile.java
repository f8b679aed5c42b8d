package org.fdt.internal.formats;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.edgelist.Layout;
import org.fdt.internal.formats.graph.DimacsReader;
import org.fdt.internal.formats.graph.Graph6Reader;
import org.fdt.internal.formats.graph.MatrixMarketReader;
import org.fdt.internal.formats.graph.MetisReader;
import org.fdt.internal.formats.graph.PointListReader;
import org.fdt.internal.formats.graph.TapReader;
import org.fdt.internal.formats.graph.TsplibReader;
import org.fdt.internal.formats.model.HittingSetReader;
import org.fdt.internal.formats.model.IneReader;
import org.fdt.internal.formats.model.LpReader;
import org.fdt.internal.formats.model.MpsReader;
import org.fdt.internal.formats.model.SetCoverReader;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.formats.text.DimacsLines;
import org.fdt.internal.formats.text.Lines;
import org.fdt.model.InvalidInputException;

/** A user's file, with one entry or with one on each line. Each is parsed when it is needed. */
public final class ProblemFile {
  private final String name;
  private final String shownAs;
  private final String text;
  private final FormatOption option;

  /** Empty if only reading the whole file can tell. It then has one entry. */
  private final Optional<Format> known;

  private final Optional<Format> doubtful;
  private final List<Lines.Numbered> entries;

  /**
   * Finds the format, unless it is given.
   *
   * @param name what its entries are named after
   * @param shownAs the file's name in errors
   */
  public ProblemFile(String name, String shownAs, String text, FormatOption option) {
    this.name = name;
    this.shownAs = shownAs;
    this.text = text;
    this.option = option;
    if (text.isBlank()) {
      throw new InvalidInputException(shownAs + ":1: the file is empty");
    }
    Optional<Signature> signature =
        option.format().isEmpty()
            ? namingForeignFormat(() -> Signature.of(shownAs, text))
            : Optional.empty();
    doubtful = signature.filter(Signature::isDoubtful).map(Signature::format);
    known =
        option
            .format()
            .map(named -> Signature.refined(named, text))
            .or(() -> signature.filter(one -> !one.isDoubtful()).map(Signature::format));
    entries = known.filter(Format::isList).map(list -> lines(list).all()).orElse(List.of());
  }

  /** Refuses a list of several entries. */
  public void requireOne() {
    if (count() > 1) {
      throw new InvalidInputException(shownAs + " holds " + count() + " models, and one is needed");
    }
  }

  public int count() {
    return Math.max(1, entries.size());
  }

  public String name(int index) {
    return entries.isEmpty() ? name : name + "#" + (index + 1);
  }

  public FileContent read(int index) {
    if (known.isPresent()) {
      return namingForeignFormat(() -> read(known.get(), index));
    }
    // Almost any text is a table of some kind, so that is the last resort.
    Optional<InvalidInputException> foreign = ForeignFormat.refusal(shownAs, text);
    if (foreign.isPresent()) {
      throw foreign.get();
    }
    BareFile file = new BareFile(shownAs, text).inAnyFormat();
    return doubtful.isPresent() && !file.fits() ? read(doubtful.get(), index) : file.reading();
  }

  /** Where a step refuses the file, the better cause is the foreign format that it may have. */
  private <T> T namingForeignFormat(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw ForeignFormat.refusal(shownAs, text).orElse(e);
    }
  }

  private FileContent read(Format format, int index) {
    Decimals decimals = option.decimals();
    Lines lines = lines(format);
    Layout layout = option.layout();
    Content content =
        switch (format) {
          case MPS -> MpsReader.read(shownAs, text, decimals, lines::guess);
          case LP -> LpReader.read(shownAs, text, decimals, lines::guess);
          case INE -> IneReader.read(shownAs, text, decimals, lines::guess);
          case PACE, DIMACS, DOMINATING_SET -> DimacsReader.read(lines);
          case HITTING_SET ->
              layout.firstLine().isPresent()
                  ? HittingSetReader.readWithoutHeader(lines)
                  : HittingSetReader.read(lines);
          case TAP -> TapReader.read(lines);
          case METIS -> MetisReader.read(lines);
          case MATRIX_MARKET ->
              MatrixMarketReader.read(lines, text, layout.hasCosts().orElse(true));
          case SET_COVER -> SetCoverReader.byRow(lines);
          case RAIL -> SetCoverReader.byColumn(lines);
          case TSPLIB -> TsplibReader.read(lines);
          case GRAPH6 -> Graph6Reader.read(entries.get(index), lines);
          case SUBTOUR_POINTS ->
              PointListReader.read(entries.get(index), entries.get(0), lines, decimals);
          case EDGE_LIST, WEIGHTED_EDGE_LIST -> {
            FileContent table = new BareFile(shownAs, text).asTable(layout).reading();
            table.guesses().forEach(lines::guess);
            yield table.content();
          }
          case EXT ->
              throw lines.error(
                  "a list of points needs its model: give the list as --point, or in a sweep set"
                      + " the key model");
        };
    decimals.note().ifPresent(lines::guess);
    return new FileContent(format, content, lines.guesses());
  }

  private Lines lines(Format format) {
    return new Lines(
        shownAs,
        text,
        switch (format) {
          case PACE, DIMACS, DOMINATING_SET, HITTING_SET, TAP, SUBTOUR_POINTS ->
              DimacsLines::isComment;
          case GRAPH6 -> Graph6Reader::isComment;
          default -> Lines::isPlainComment;
        });
  }
}

package org.fdt.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

/**
 * A user's file. It has one entry, or one a line if it is a list. Each is parsed when it is needed.
 */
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
    entries =
        known
            .filter(Format::isList)
            .map(
                list ->
                    lines(list == Format.GRAPH6 ? Graph6Reader::isComment : DimacsLines::isComment)
                        .all())
            .orElse(List.of());
  }

  public String shownAs() {
    return shownAs;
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
    FileContent read = read(format, index, decimals);
    return new FileContent(
        read.format(),
        read.content(),
        Stream.concat(read.guesses().stream(), decimals.note().stream()).toList());
  }

  private FileContent read(Format format, int index, Decimals decimals) {
    List<String> guesses = new ArrayList<>();
    Layout layout = option.layout();
    return switch (format) {
      case MPS ->
          new FileContent(format, MpsReader.read(shownAs, text, decimals, guesses::add), guesses);
      case LP ->
          new FileContent(format, LpReader.read(shownAs, text, decimals, guesses::add), guesses);
      case INE ->
          new FileContent(format, IneReader.read(shownAs, text, decimals, guesses::add), guesses);
      case PACE, DIMACS, DOMINATING_SET -> read(format, DimacsLines::isComment, DimacsReader::read);
      case HITTING_SET ->
          read(
              format,
              DimacsLines::isComment,
              lines ->
                  layout.firstLine().isPresent()
                      ? HittingSetReader.readWithoutHeader(lines)
                      : HittingSetReader.read(lines));
      case TAP -> read(format, DimacsLines::isComment, TapReader::read);
      case EDGE_LIST, WEIGHTED_EDGE_LIST -> new BareFile(shownAs, text).asTable(layout).reading();
      case METIS -> read(format, MetisReader::read);
      case MATRIX_MARKET ->
          read(
              format,
              lines -> MatrixMarketReader.read(lines, text, layout.hasCosts().orElse(true)));
      case SET_COVER -> read(format, SetCoverReader::byRow);
      case RAIL -> read(format, SetCoverReader::byColumn);
      case TSPLIB -> read(format, TsplibReader::read);
      case GRAPH6 -> read(format, lines -> Graph6Reader.read(entries.get(index), lines));
      case SUBTOUR_POINTS ->
          read(
              format,
              lines -> PointListReader.read(entries.get(index), entries.get(0), lines, decimals));
      case EXT ->
          throw new InvalidInputException(
              shownAs
                  + ":1: a list of points needs its model: give the list as --point, or in a sweep"
                  + " set the key model");
    };
  }

  private FileContent read(Format format, Function<Lines, Content> reader) {
    return read(format, Lines::isPlainComment, reader);
  }

  private FileContent read(
      Format format, Predicate<String> isComment, Function<Lines, Content> reader) {
    Lines lines = lines(isComment);
    return new FileContent(format, reader.apply(lines), lines.guesses());
  }

  private Lines lines(Predicate<String> isComment) {
    return new Lines(shownAs, text, isComment);
  }
}

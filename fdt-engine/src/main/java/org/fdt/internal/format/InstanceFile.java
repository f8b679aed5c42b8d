package org.fdt.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdt.internal.binary.ExtremePoints;
import org.fdt.internal.binary.files.Graph6Reader;
import org.fdt.internal.binary.files.GraphReader;
import org.fdt.internal.binary.files.HittingSetReader;
import org.fdt.internal.binary.files.IneReader;
import org.fdt.internal.binary.files.LpReader;
import org.fdt.internal.binary.files.MetisReader;
import org.fdt.internal.binary.files.MpsReader;
import org.fdt.internal.binary.files.SetCoverReader;
import org.fdt.internal.graph.files.PointListReader;
import org.fdt.internal.graph.files.TsplibReader;
import org.fdt.internal.table.Layout;
import org.fdt.internal.tap.TapReader;
import org.fdt.internal.text.Decimals;
import org.fdt.internal.text.DimacsLines;
import org.fdt.internal.text.Lines;
import org.fdt.internal.text.Text;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;

/** A file's instances: one, or one a line for a list. Each is parsed when it is needed. */
public final class InstanceFile {
  private final String name;
  private final String shownAs;
  private final String text;
  private final FormatOption option;

  /** Empty if only reading the whole file can tell. It then has one instance. */
  private final Optional<Format> known;

  private final Optional<Format> doubtful;
  private final List<Lines.Numbered> entries;

  /**
   * Finds the format, unless it is given.
   *
   * @param name the instance's name
   * @param shownAs the file's name in errors
   */
  public InstanceFile(String name, String shownAs, String text, FormatOption option) {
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

  public static InstanceFile read(Path file, FormatOption option) {
    return new InstanceFile(
        String.valueOf(file.getFileName()), file.toString(), Text.read(file), option);
  }

  public int count() {
    return Math.max(1, entries.size());
  }

  public String name(int index) {
    return entries.isEmpty() ? name : name + "#" + (index + 1);
  }

  public List<Reading> all() {
    return IntStream.range(0, count()).mapToObj(this::read).toList();
  }

  /**
   * The file's binary program.
   *
   * @throws InvalidInputException if it holds something else, or several
   */
  public Reading model() {
    Reading model = read(0);
    ExtremePoints.programOf(model.instance());
    if (count() > 1) {
      throw new InvalidInputException(shownAs + " holds " + count() + " models, and one is needed");
    }
    return model;
  }

  public Reading read(int index) {
    if (known.isPresent()) {
      return namingForeignFormat(() -> read(known.get(), index));
    }
    // Almost any text is a table of some kind, so that is the last resort.
    Optional<InvalidInputException> foreign = ForeignFormat.refusal(shownAs, text);
    if (foreign.isPresent()) {
      throw foreign.get();
    }
    BareFile file = new BareFile(name, shownAs, text).inAnyFormat();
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

  private Reading read(Format format, int index) {
    Decimals decimals = option.decimals();
    return read(format, index, decimals).noting(decimals.note());
  }

  private Reading read(Format format, int index, Decimals decimals) {
    List<String> guesses = new ArrayList<>();
    Layout layout = option.layout();
    return switch (format) {
      case MPS ->
          new Reading(format, MpsReader.read(name, shownAs, text, decimals, guesses::add), guesses);
      case LP ->
          new Reading(format, LpReader.read(name, shownAs, text, decimals, guesses::add), guesses);
      case INE ->
          new Reading(format, IneReader.read(name, shownAs, text, decimals, guesses::add), guesses);
      case PACE, DIMACS ->
          read(format, DimacsLines::isComment, lines -> GraphReader.cover(name, lines));
      case DOMINATING_SET ->
          read(format, DimacsLines::isComment, lines -> GraphReader.dominatingSet(name, lines));
      case HITTING_SET ->
          read(
              format,
              DimacsLines::isComment,
              lines ->
                  layout.firstLine().isPresent()
                      ? HittingSetReader.readWithoutHeader(name, lines)
                      : HittingSetReader.read(name, lines));
      case TAP -> read(format, DimacsLines::isComment, lines -> TapReader.read(name, lines));
      case EDGE_LIST, WEIGHTED_EDGE_LIST ->
          new BareFile(name, shownAs, text).asTable(layout).reading();
      case METIS -> read(format, lines -> MetisReader.read(name, lines));
      case MATRIX_MARKET ->
          read(
              format,
              lines -> MatrixMarketReader.read(name, lines, text, layout.hasCosts().orElse(true)));
      case SET_COVER -> read(format, lines -> SetCoverReader.byRow(name, lines));
      case RAIL -> read(format, lines -> SetCoverReader.byColumn(name, lines));
      case TSPLIB -> read(format, lines -> TsplibReader.read(name, lines));
      case GRAPH6 ->
          read(format, lines -> Graph6Reader.read(name(index), entries.get(index), lines));
      case SUBTOUR_POINTS ->
          read(
              format,
              lines ->
                  PointListReader.read(
                      name(index), entries.get(index), entries.get(0), lines, decimals));
      case EXT ->
          throw new InvalidInputException(
              shownAs
                  + ":1: a list of points needs its model: give the list as --point, or in a sweep"
                  + " set the key model");
    };
  }

  private Reading read(Format format, Function<Lines, Instance> reader) {
    return read(format, Lines::isPlainComment, reader);
  }

  private Reading read(
      Format format, Predicate<String> isComment, Function<Lines, Instance> reader) {
    Lines lines = lines(isComment);
    return new Reading(format, reader.apply(lines), lines.guesses());
  }

  private Lines lines(Predicate<String> isComment) {
    return new Lines(shownAs, text, isComment);
  }
}

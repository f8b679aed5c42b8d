package org.fdt;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.formats.Format;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;

/** Reads instances from the field's file formats, plain or gzipped. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * The instances in a file whose format shows in its content. A list of points or of graphs has
   * several.
   *
   * @throws InvalidInputException naming the line and the cause, if the file cannot be used
   */
  public static List<Instance> read(Path file) {
    return read(file, FormatOption.AUTO.label());
  }

  /** The same for a named format, such as {@code lp+literal} or {@code edge-list+titles}. */
  public static List<Instance> read(Path file, String format) {
    ProblemFile entries = open(file, format);
    return IntStream.range(0, entries.count())
        .mapToObj(index -> ParsedFile.written(entries.name(index), entries.read(index)))
        .map(written -> written instanceof MixedInstance ? Instance.of(written.model()) : written)
        .toList();
  }

  /**
   * The one model in a file, as it is written.
   *
   * @throws InvalidInputException if the file cannot be used, or does not hold just one model
   */
  public static MixedModel readModel(Path file) {
    return readModel(file, FormatOption.AUTO.label());
  }

  /** The same for a named format. */
  public static MixedModel readModel(Path file, String format) {
    return model(open(file, format));
  }

  /**
   * The model in the text of a CPLEX LP file, as {@link #readModel(Path)} gives it.
   *
   * @param name what the model and its errors are named after
   * @throws InvalidInputException naming the line and the cause, if the text is malformed
   */
  public static MixedModel fromLp(String name, String text) {
    return model(new ProblemFile(name, name, text, FormatOption.parse(Format.LP.label())));
  }

  /** The text of a model's LP file, which starts with a comment. */
  public static String toLp(MixedModel model, String comment) {
    return LpWriter.text(model, comment);
  }

  private static MixedModel model(ProblemFile file) {
    file.requireOne();
    return ParsedFile.written(file.name(0), file.read(0)).model();
  }

  private static ProblemFile open(Path file, String format) {
    FormatOption option = FormatOption.parse(format);
    return new ProblemFile(
        String.valueOf(file.getFileName()), file.toString(), Text.read(file), option);
  }
}

package org.fdt;

import java.nio.file.Path;
import java.util.List;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.Reading;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.problems.formulation.FileInstances;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;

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
    FormatOption option = FormatOption.parse(format);
    String name = String.valueOf(file.getFileName());
    return FileInstances.all(new ProblemFile(name, file.toString(), Text.read(file), option))
        .stream()
        .map(Reading::instance)
        .toList();
  }
}

package org.fdt;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdt.internal.format.InstanceFile;
import org.fdt.internal.format.Reading;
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
    return InstanceFile.read(file, Optional.empty()).all().stream().map(Reading::instance).toList();
  }

  /** The same for a named format, such as {@code mps} or {@code edge-list+titles}. */
  public static List<Instance> read(Path file, String format) {
    return InstanceFile.read(file, Optional.of(format)).all().stream()
        .map(Reading::instance)
        .toList();
  }
}

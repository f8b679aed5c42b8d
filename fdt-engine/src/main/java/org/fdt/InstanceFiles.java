package org.fdt;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdt.internal.format.Format;
import org.fdt.internal.format.InstanceFile;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;

/** Reads instances from the field's file formats, plain or gzipped. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * The instances in a file whose format shows in its content. Only a list of points has several.
   *
   * @throws InvalidInputException naming the line and the cause, if the file cannot be used
   */
  public static List<Instance> read(Path file) {
    return InstanceFile.read(file, Optional.empty()).all();
  }

  /** The same for a named format, such as {@code mps} or {@code edge-list}. */
  public static List<Instance> read(Path file, String format) {
    return InstanceFile.read(file, Optional.of(Format.named(format))).all();
  }
}

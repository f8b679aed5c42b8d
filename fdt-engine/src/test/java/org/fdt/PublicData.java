package org.fdt;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fdt.model.Instance;

/**
 * The public instances, which are not part of the project. A test that needs them is skipped
 * without them.
 */
public final class PublicData {
  private PublicData() {}

  public static Path path(String relative) {
    Path root = Path.of(System.getProperty("fdt.data"));
    assumeTrue(Files.isDirectory(root), "the public instances are absent");
    return root.resolve(relative);
  }

  /** The cells of a CSV's lines, after its header. */
  public static List<String[]> table(String relative) throws IOException {
    return Files.readAllLines(path(relative)).stream()
        .skip(1)
        .map(line -> line.strip().split(","))
        .toList();
  }

  public static Instance instance(String relative) {
    return InstanceFiles.read(path(relative)).get(0);
  }
}

package org.fdt.jobs.cli;

import java.io.File;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.internal.format.Format;
import org.fdt.internal.format.InstanceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that read a user's problem. */
final class InputOption {
  @Option(
      names = "--format",
      paramLabel = "F",
      completionCandidates = Formats.class,
      description =
          "${COMPLETION-CANDIDATES}; with details as in edge-list+commas+titles. Default: as the"
              + " content shows.")
  private @Nullable String format;

  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Format.values())
          .filter(one -> one != Format.EXT)
          .map(Format::label)
          .iterator();
    }
  }

  InstanceFile open(File file) {
    return InstanceFile.read(file.toPath(), Optional.ofNullable(format));
  }
}

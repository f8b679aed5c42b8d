package org.fdt.jobs.cli;

import java.util.Iterator;
import java.util.stream.Stream;
import org.fdt.internal.format.Format;
import org.fdt.internal.format.FormatOption;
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
          "${COMPLETION-CANDIDATES}; with details as in edge-list+commas+titles, or +literal to"
              + " keep long decimals as written. Default: auto, as the content shows.")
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

  FormatOption option() {
    return format == null ? FormatOption.AUTO : FormatOption.parse(format);
  }

  InstanceFile open(InputFile file) {
    FormatOption option = option();
    return new InstanceFile(file.name(), file.toString(), file.text(), option);
  }
}

package org.fdt.jobs.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.fdt.jobs.digest.SearchRecord;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.digest.WorstModel;
import org.fdt.spi.Search;
import org.fdt.spi.Seeds;

/** Writes each record's certificate, and beside it the instance under its worst costs. */
final class RecordFiles {
  /** What would leave the folder, hide the file, or trouble some file system or glob. */
  private static final Pattern UNSAFE = Pattern.compile("^\\.|[\\p{Cc}/\\\\:*?\"<>|%\\[\\]{}]");

  private static final int LONGEST_NAME_BYTES = 200;

  private RecordFiles() {}

  static void write(Summary.Part part, Search space, BiConsumer<String, String> files) {
    for (SearchRecord record : part.records()) {
      String stem = stem(part, record.size());
      String instance = space.worstFile(record.instance(), record.certificate());
      files.accept(stem + ".json", record.json() + "\n");
      files.accept(stem + "." + space.extension(), instance);
    }
  }

  /** The same for the worst whole models, each with its graph if it has one. */
  static void writeModels(Summary.Part part, BiConsumer<String, String> files) {
    for (WorstModel worst : part.worstModels()) {
      String stem = stem(part, worst.model().size());
      Optional.ofNullable(worst.json())
          .ifPresent(json -> files.accept(stem + ".json", json + "\n"));
      Optional.ofNullable(worst.lp()).ifPresent(lp -> files.accept(stem + ".lp", lp));
      Optional.ofNullable(worst.model().graph6())
          .ifPresent(graph -> files.accept(stem + ".g6", graph + "\n"));
    }
  }

  /** The path of a size's files in the study's folder, without an extension. */
  static String stem(Summary.Part part, int size) {
    HexFormat escapes = HexFormat.of().withPrefix("%").withUpperCase();
    String name =
        UNSAFE
            .matcher(part.name())
            .replaceAll(unsafe -> escapes.formatHex(unsafe.group().getBytes(UTF_8)));
    if (name.getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
      name =
          name.substring(0, name.offsetByCodePoints(0, 40))
              + "~"
              + Seeds.fingerprint(name.getBytes(UTF_8)).substring(0, 16);
    }
    return "worst/" + name + "-" + size;
  }
}

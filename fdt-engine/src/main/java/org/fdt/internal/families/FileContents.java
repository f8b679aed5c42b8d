package org.fdt.internal.families;

import java.util.Optional;
import java.util.function.IntFunction;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.spi.Instances;
import org.jspecify.annotations.Nullable;

/** A file's instances. */
class FileContents implements Instances {
  private final int count;
  private final IntFunction<String> names;
  private final IntFunction<ParsedFile> reader;
  private final String fingerprint;

  private int latestIndex = -1;
  private @Nullable ParsedFile latest;

  FileContents(
      int count, IntFunction<String> names, IntFunction<ParsedFile> reader, String fingerprint) {
    this.count = count;
    this.names = names;
    this.reader = reader;
    this.fingerprint = fingerprint;
  }

  /** A malformed file counts as one instance, which cannot be built. */
  static Instances malformed(String name, InvalidInputException fault, String fingerprint) {
    return new FileContents(
        1,
        index -> name,
        index -> {
          throw fault;
        },
        fingerprint);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public String name(int index) {
    return names.apply(index);
  }

  @Override
  public int size(int index) {
    return 0;
  }

  private ParsedFile reading(int index) {
    if (latest == null || latestIndex != index) {
      latest = reader.apply(index);
      latestIndex = index;
    }
    return latest;
  }

  @Override
  public Optional<MixedInstance> mixed(int index, Budget budget) {
    return Optional.ofNullable(reading(index).mixed());
  }

  @Override
  public Instance get(int index, Budget budget) {
    Instance plain = reading(index).plain();
    if (plain == null) {
      throw new InvalidInputException(
          name(index) + " is no binary program, so Instances.mixed builds it");
    }
    return plain;
  }

  @Override
  public String remark(int index) {
    return latest == null ? "" : latest.guess();
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }
}

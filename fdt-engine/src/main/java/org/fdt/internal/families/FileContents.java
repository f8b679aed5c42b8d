package org.fdt.internal.families;

import java.util.function.IntFunction;
import org.fdt.internal.formats.Reading;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Instances;

/** A file's instances. */
final class FileContents implements Instances {
  private final int count;
  private final IntFunction<String> names;
  private final IntFunction<Reading> reader;
  private final String fingerprint;

  private String latestGuess = "";

  FileContents(
      int count, IntFunction<String> names, IntFunction<Reading> reader, String fingerprint) {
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

  @Override
  public Instance get(int index, Budget budget) {
    Reading reading = reader.apply(index);

    latestGuess = reading.guess();
    return reading.instance();
  }

  @Override
  public String remark(int index) {
    return latestGuess;
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }
}

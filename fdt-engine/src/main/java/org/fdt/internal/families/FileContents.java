package org.fdt.internal.families;

import java.util.function.IntFunction;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Instances;

/** A file's instances. */
class FileContents implements Instances {
  private final int count;
  private final IntFunction<String> names;
  private final IntFunction<ParsedFile> reader;
  private final String fingerprint;

  private String remark = "";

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

  @Override
  public Instance get(int index, Budget budget) {
    ParsedFile read = reader.apply(index);
    remark = ParsedFile.remark(read.guesses());
    return read.question();
  }

  @Override
  public String remark(int index) {
    return remark;
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }
}

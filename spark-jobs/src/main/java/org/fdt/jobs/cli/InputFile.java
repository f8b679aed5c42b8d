package org.fdt.jobs.cli;

import java.io.File;
import java.io.IOException;
import org.fdt.jobs.text.UserText;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A file that a command reads. It may be a pipe, and {@code -} is standard input. */
record InputFile(String typed) {
  boolean isStandardInput() {
    return typed.equals("-");
  }

  File file() {
    return new File(typed);
  }

  /** What its instances are named after. */
  String name() {
    return isStandardInput() ? toString() : file().getName();
  }

  /** Its content, decompressed if it is gzip. A pipe gives it only once. */
  byte[] bytes() {
    try {
      return isStandardInput()
          ? UserText.bytes(toString(), System.in)
          : UserText.bytes(file().toPath());
    } catch (IOException e) {
      throw UserText.unreadable(toString(), e);
    }
  }

  String text() {
    return UserText.decode(toString(), bytes());
  }

  /** Refuses to read standard input twice. */
  void requireOtherThan(@Nullable InputFile other) {
    if (isStandardInput() && equals(other)) {
      throw new InvalidInputException("- is named twice, and standard input can be read only once");
    }
  }

  /** Its name in messages. */
  @Override
  public String toString() {
    return isStandardInput() ? "stdin" : file().toString();
  }
}

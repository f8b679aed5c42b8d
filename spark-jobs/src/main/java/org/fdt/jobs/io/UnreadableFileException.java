package org.fdt.jobs.io;

import java.io.IOException;

/** The file system did not deliver a file's bytes. That says nothing against the file. */
public final class UnreadableFileException extends IOException {

  UnreadableFileException(String file, Exception cause) {
    super(
        "cannot read %s: %s. Leave the file where it is, and try again"
            .formatted(file, String.valueOf(cause.getMessage()).lines().findFirst().orElse("")),
        cause);
  }
}

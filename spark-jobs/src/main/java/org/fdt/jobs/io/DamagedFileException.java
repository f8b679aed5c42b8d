package org.fdt.jobs.io;

import java.io.IOException;
import org.fdt.internal.text.Text;

/** A result file cannot be read whole. The message names it, and says how to recompute its rows. */
public final class DamagedFileException extends IOException {
  private static final long serialVersionUID = 1;

  DamagedFileException(String file, Throwable cause) {
    super(
        "%s is damaged or unreadable (%s). Move it out of the study and sweep again: only its rows are recomputed"
            .formatted(file, Text.quote(String.valueOf(cause.getMessage()).replace(file, "it"))),
        cause);
  }
}

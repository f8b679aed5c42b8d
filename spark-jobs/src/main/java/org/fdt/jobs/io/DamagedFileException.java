package org.fdt.jobs.io;

import java.io.IOException;
import org.fdt.internal.formats.text.Text;

/**
 * A result file is not as it was written. The message names it, and says how to recompute its rows.
 */
public final class DamagedFileException extends IOException {

  public DamagedFileException(String file, Throwable cause) {
    super(
        "%s is damaged (%s). Move it out of the study and sweep again: only its rows are recomputed"
            .formatted(file, Text.quote(String.valueOf(cause.getMessage()).replace(file, "it"))),
        cause);
  }
}

package org.fdt.jobs.command;

import org.fdt.model.Status;

/** A user's program has given no model of a graph. The message is for that graph's row. */
public final class ProgramFailure extends RuntimeException {
  private final Status status;

  ProgramFailure(Status status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  public Status status() {
    return status;
  }
}

package org.fdt.model;

/** The native solver cannot be loaded on this machine. The message says why, and what to do. */
public final class SolverUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolverUnavailableException(String message) {
    super(message);
  }
}

package org.fdt.jobs.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.fdt.jobs.io.DamagedFileException;
import org.fdt.jobs.store.StudyLock;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SolverUnavailableException;

/** Why a command has failed: its exit code, and a message for the user. */
record Failure(int code, String message) {
  static final Failure OUT_OF_MEMORY =
      new Failure(
          Exit.ENVIRONMENT,
          "out of memory; give Java more, as in FDT_JAVA_OPTS=-Xmx16g or --driver-memory 16g");

  static Failure of(Exception failure) {
    if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(Failure::isOfOldHadoop)) {
      return new Failure(
          Exit.ENVIRONMENT,
          "this Spark is too old for Java %s, which has dropped a call that its Hadoop makes (Subject.getSubject). Use Spark 4.3, as in pip install \"pyspark>=4.3\", or set JAVA_HOME to Java 17 or 21"
              .formatted(Runtime.version().feature()));
    }
    // Spark wraps what a task threw.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      int code = codeOf(cause);
      if (code != Exit.DONE) {
        return new Failure(code, String.valueOf(cause.getMessage()));
      }
    }
    return new Failure(
        Exit.ENVIRONMENT,
        failure.toString().lines().findFirst().orElse("") + " (--verbose shows where)");
  }

  private static boolean isOfOldHadoop(Throwable cause) {
    return cause instanceof UnsupportedOperationException
        && Stream.of(cause.getStackTrace())
            .limit(1)
            .anyMatch(frame -> frame.getClassName().equals("javax.security.auth.Subject"));
  }

  private static int codeOf(Throwable cause) {
    if (cause instanceof InputOption.Unread) {
      return Exit.UNDECIDED;
    }
    if (cause instanceof StudyLock.HeldException) {
      return Exit.FOLDER_HELD;
    }
    if (cause instanceof InvalidInputException
        || cause instanceof UncheckedIOException
        || cause instanceof DamagedFileException) {
      return Exit.BAD_INPUT;
    }
    return cause instanceof IOException || cause instanceof SolverUnavailableException
        ? Exit.ENVIRONMENT
        : Exit.DONE;
  }
}

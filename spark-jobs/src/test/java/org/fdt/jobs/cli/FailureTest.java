package org.fdt.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.fdt.model.InvalidInputException;
import org.junit.jupiter.api.Test;

/** What is said of a failure. */
class FailureTest {
  @Test
  void aSparkThatIsTooOldForItsJavaIsNamedWithTheRemedy() {
    Exception dropped = new UnsupportedOperationException("getSubject is not supported");
    dropped.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("javax.security.auth.Subject", "getSubject", null, 0)
        });
    Failure failure = Failure.of(new InvalidInputException("cannot start Spark", dropped));
    assertThat(failure.code()).isEqualTo(Exit.ENVIRONMENT);
    assertThat(failure.message()).contains("too old for Java", "JAVA_HOME");
  }
}

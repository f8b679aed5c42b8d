package org.fdt.jobs.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The budget for the time that a job has left. */
class SlurmJobTest {
  @ParameterizedTest
  @CsvSource({
    "0:00, PT0S",
    "1:00, PT30S",
    "9:08, PT7M8S",
    "1:00:00, PT54M",
    "8:00:00, PT7H30M",
    "2-08:09:00, PT55H39M",
    "364-23:59:58,",
    "UNLIMITED,",
    "INVALID,"
  })
  void aTenthIsKeptWithinBounds(String left, Duration budget) {
    assertThat(SlurmJob.budgetWithin(left).orElse(null)).isEqualTo(budget);
  }
}

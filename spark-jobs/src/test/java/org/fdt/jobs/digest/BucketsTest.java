package org.fdt.jobs.digest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fdt.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Factors are bucketed as exact fractions. */
class BucketsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|< 1.08",
        "27/25|[1.08, 1.11]",
        "111/100|[1.08, 1.11]",
        "10/9|(1.11, 1.14]",
        "6/5|(1.17, 1.2]",
        "1.20000000000000000001|> 1.2"
      })
  void anEdgeBelongsToTheBucketBelowIt(String factor, String label) {
    Buckets buckets = new Buckets(List.of("1.08", "1.11", "1.14", "1.17", "1.2"));
    assertThat(buckets.labels().get(buckets.indexOf(Rational.parse(factor)))).isEqualTo(label);
  }
}

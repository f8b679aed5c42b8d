package org.fdt.jobs.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is made of a site's settings. */
class SparkSettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          yarn          | spark.executor.memory=1g                                | 288
          yarn          | spark.executor.memory=20g spark.executor.cores=4        | 384
          k8s://cluster | spark.executor.memoryOverhead=8g spark.executor.cores=2 | 3072
          yarn          | spark.executor.memoryOverhead=1000                      | 750
          yarn          | spark.executorEnv.FDT_SCIP_MIB=77                       | 77
          yarn          | spark.executor.cores=3 spark.task.cpus=0.5              | 48
          local[2]      | spark.executor.memory=1g                                | none
          """)
  void inAContainerScipHasItsShareOfTheOverhead(String master, String settings, String limit) {
    SparkConf site = new SparkConf(false);
    for (String setting : settings.split(" ")) {
      site.set(setting.split("=")[0], setting.split("=")[1]);
    }
    assertThat(
            SparkSettings.of(site, master, List.of()).get("spark.executorEnv.FDT_SCIP_MIB", "none"))
        .isEqualTo(limit);
  }
}

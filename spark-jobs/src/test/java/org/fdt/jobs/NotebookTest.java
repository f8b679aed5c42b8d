package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.fdt.jobs.cli.Main;
import org.fdt.jobs.spark.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands in a JVM whose Spark context another program has started, with settings of its own. */
class NotebookTest {
  @TempDir Path temp;

  private static JavaSparkContext host() {
    Logs.configure(false);
    return new JavaSparkContext(
        new SparkConf()
            .setMaster("local[3]")
            .setAppName("notebook")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.default.parallelism", "1"));
  }

  @Test
  void everyJobRunsUnderKryo() throws IOException {
    List<Path> configs = List.of(Cli.SMOKE, OrbitStudyTest.tours(temp, 8));
    for (int i = 0; i < configs.size(); i++) {
      Path calm = temp.resolve("calm" + i);
      Path study = temp.resolve("study" + i);
      Cli.sweep(configs.get(i), calm).expect(0);
      try (JavaSparkContext host = host()) {
        Cli.sweep(configs.get(i), study).expect(0);
        assertThat(Cli.run("verify", study).expect(0).out()).contains("Checked");
        assertThat(Cli.run("compare", calm, study).expect(0).out())
            .contains("0 changed, 0 appeared, 0 vanished");
        assertThat(Cli.run("compare", temp.resolve("calm0"), study).out())
            .contains(i == 0 ? "68 same" : "68 vanished");
        assertThat(host.sc().isStopped()).isFalse();
      }
      assertThat(Duck.rows(study)).isEqualTo(Duck.rows(calm));
      assertThat(Duck.query("SELECT cores FROM '" + study + "/runs/*.json'")).containsExactly("3");
    }
  }

  @Test
  void theHostKeepsItsJvmAndItsSettingsAndLendsItsFileSystems() throws IOException {
    String config = Cli.graphs(temp, 5, "fdt, christofides").toString();
    try (JavaSparkContext host = host()) {
      host.setJobGroup("cell 7", "the user's own");
      host.hadoopConfiguration().set("fs.moody.impl", MoodyFiles.class.getName());
      host.hadoopConfiguration().setBoolean("fs.moody.impl.disable.cache", true);
      Configurator.setRootLevel(Level.FATAL);

      Main.main(new String[] {"sweep", config, "--out", "moody:" + temp.resolve("study")});
      assertThatThrownBy(() -> Main.main(new String[] {"sweep", temp + "/absent.conf"}))
          .hasMessageContaining("exit code 2");

      assertThat(host.getLocalProperty("spark.jobGroup.id")).isEqualTo("cell 7");
      assertThat(LogManager.getRootLogger().getLevel()).isEqualTo(Level.FATAL);
    }
    assertThat(
            Duck.query(
                temp.resolve("study"),
                "SELECT status, count(*) FROM RESULTS GROUP BY 1 ORDER BY 1"))
        .containsExactly("invalid_input 5", "ok 5");
  }
}

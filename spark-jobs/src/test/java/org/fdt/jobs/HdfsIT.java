package org.fdt.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.fdt.jobs.spark.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study whose config, input and output are all on HDFS. */
class HdfsIT {
  @TempDir File temp;

  private static void write(FileSystem hdfs, String path, String text) throws IOException {
    try (OutputStream out = hdfs.create(new Path(path))) {
      out.write(text.getBytes(UTF_8));
    }
  }

  @Test
  void relativePathsStayLocalWhereHdfsIsTheDefault() throws Exception {
    Logs.configure(false);
    try (MiniDFSCluster cluster =
        new MiniDFSCluster.Builder(new Configuration(), new File(temp, "hdfs")).build()) {
      FileSystem hdfs = cluster.getFileSystem();
      write(hdfs, "/in/c5.gr", "p td 5 5\n1 2\n2 3\n3 4\n4 5\n5 1\n");
      Cli.write(temp.toPath().resolve("in/k3.gr"), "p td 3 3\n1 2\n2 3\n1 3\n");
      Cli.write(
          temp.toPath().resolve("study.conf"),
          """
          experiments.here { family = files, methods = exact, path = "in/*.gr" }
          experiments.there { family = files, methods = exact, path = /in }
          """);
      Map<String, String> site =
          Map.of("FDT_JAVA_OPTS", "-Dspark.hadoop.fs.defaultFS=" + cluster.getURI());
      Object fdt = Cli.ROOT.resolve("scripts/fdt");
      new Child(temp.toPath(), site, fdt, "sweep", "study.conf").expect(0);
      assertThat(
              Duck.query(
                  temp.toPath().resolve("out/study"),
                  "SELECT instance, gap_bound_exact FROM RESULTS ORDER BY 1"))
          .containsExactly("c5.gr 6/5", "k3.gr 4/3");
      // A study that is on HDFS already, under a relative path, is found there.
      hdfs.moveFromLocalFile(new Path(new File(temp, "out").toURI()), new Path("out"));
      assertThat(new Child(temp.toPath(), site, fdt, "status", "out/study").expect(0))
          .startsWith("hdfs://")
          .contains(": complete");
    }
  }

  @Test
  void sweepsGrowsRetriesAndVerifies() throws Exception {
    Logs.configure(false);
    try (MiniDFSCluster cluster =
        new MiniDFSCluster.Builder(new Configuration(), temp).numDataNodes(1).build()) {
      FileSystem hdfs = cluster.getFileSystem();
      String root = cluster.getURI().toString();
      write(hdfs, "/in/k3.gr", "p td 3 3\n1 2\n2 3\n1 3\n");
      write(hdfs, "/in/cut.gr", "p td 3 3\n1 2\n");
      write(
          hdfs,
          "/study.conf",
          "experiments.e { family = files, methods = [fdt, exact], path = \""
              + root
              + "/in/*.gr\" }");
      // The first run is the built jar's, with only the Hadoop client that comes with it.
      new Child(
              Cli.ROOT,
              Map.of(),
              "scripts/fdt",
              "sweep",
              root + "/study.conf",
              "--out",
              root + "/study")
          .expect(1);
      write(hdfs, "/in/c5.gr", "p td 5 5\n1 2\n2 3\n3 4\n4 5\n5 1\n");
      assertThat(
              Cli.run("sweep", root + "/study.conf", "--out", root + "/study", "--retry")
                  .expect(1)
                  .err())
          .contains("4 of 6 rows");
      assertThat(Cli.run("verify", root + "/study").expect(0).out()).contains("Checked 6 rows");
      File copy = new File(temp, "copy");
      hdfs.copyToLocalFile(false, new Path("/study"), new Path(copy.toURI()), true);
      assertThat(
              Duck.query(
                  copy.toPath(),
                  "SELECT instance, gap_bound_exact FROM RESULTS WHERE method = 'exact' ORDER BY"
                      + " 1"))
          .containsExactly("c5.gr 6/5", "cut.gr null", "k3.gr 4/3");
      assertThat(new File(copy, "report/index.html")).exists();
    }
  }
}

package org.fdt.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.spark.Cluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.Option;

/** What shows only in a process of its own: pipes, signals, native logs and the environment. */
class ProcessTest {
  @TempDir Path temp;

  private static String piping(String input, int code, Object... arguments) throws Exception {
    Child child = Child.fdt(Map.of(), arguments);
    try (OutputStream in = child.process().getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    return child.expect(code);
  }

  @Test
  void standardInputAndPipesAreRead() throws Exception {
    Path proofs = temp.resolve("proofs.json");
    assertThat(piping("Bw\nC~\n", 0, "gap", "-", "--certificate", proofs))
        .contains("stdin#1: exact", "stdin#2: exact", "3/2");
    assertThat(piping(GapCommandTest.PENTAGON, 0, "solve", "/dev/stdin")).contains("6/5");
    assertThat(piping(Files.readString(proofs), 0, "verify", "-"))
        .contains("exactly 4/3", "exactly 3/2");
    assertThat(Cli.run("solve", "-", "--point", "-").expect(2).err()).contains("only once");
  }

  @Test
  void aSignalEndsStrengthenWithTheLadderSoFar() throws Exception {
    Path model = Cli.publicData("formulations/dodecahedron.lp");
    Path out = temp.resolve("strong.lp");
    try (Child ladder = Child.fdt(Map.of(), "strengthen", model, "--out", out)) {
      ladder.await(() -> ladder.output().matches("(?s).*after [1-9].*"));
      ladder.process().destroy();
      assertThat(ladder.expect(143))
          .contains("Gap        6/5", "Round 1", "The run was interrupted.");
    }
    assertThat(out).content().contains("cut1_12:").endsWith("End\n");
  }

  @Test
  void aSignalEndsGapWithTheBoundSoFar() throws Exception {
    Random random = new Random(1);
    String edges =
        IntStream.range(0, 900)
            .mapToObj(e -> "v" + random.nextInt(300) + " w" + random.nextInt(300) + "\n")
            .collect(joining());
    // The rest is bipartite, and has far too many covers to list.
    Path model = Cli.write(temp.resolve("g.txt"), edges + "a b\nb c\nc a\n");
    Path proof = temp.resolve("proof.json");
    Path worst = temp.resolve("worst.lp");
    try (Child gap =
        Child.fdt(
            Map.of(),
            "gap",
            model,
            "--json",
            "--time-limit",
            "1h",
            "--certificate",
            proof,
            "--worst",
            worst)) {
      gap.await(() -> gap.output().contains("at least 4/3"));
      gap.process().destroy();
      assertThat(gap.expect(143))
          .contains("\"status\":\"lower_bound\"", "\"gap_exact\":\"4/3\"", "interrupted");
    }
    assertThat(Cli.run("verify", proof, "--model", model).expect(0).out()).contains("exactly 4/3");
    assertThat(worst).content().contains("at least 4/3").endsWith("End\n");
  }

  @Test
  void theSolversKeepTheirLogsToThemselves() throws Exception {
    Path model =
        Cli.write(
            temp.resolve("crossed.lp"),
            "Minimize\n a\nSubject To\n a + y >= 1\nBounds\n y <= -1\nBinary\n a\nEnd\n");
    assertThat(Child.fdt(Map.of(), "solve", model).expect(0).lines())
        .allMatch(line -> line.matches("crossed.lp: infeasible.*|  (Read as|Note) .*"));
  }

  @Test
  void aLocalSweepAnswersOnlyToItsSecret() throws IOException {
    try (Cluster cluster =
        new Cluster(new HadoopStorage(new Configuration()), "local[1]", List.of())) {
      SparkConf own = cluster.context().getConf();
      RpcAddress driver =
          new RpcAddress(own.get("spark.driver.host"), own.getInt("spark.driver.port", 0));
      SparkConf none = new SparkConf(false);
      RpcEnv stranger =
          RpcEnv.create(
              "stranger",
              "127.0.0.1",
              0,
              none,
              new SecurityManager(
                  none, Option.empty(), SecurityManager.$lessinit$greater$default$3()),
              true);
      try {
        assertThatThrownBy(() -> stranger.setupEndpointRef(driver, "HeartbeatReceiver"))
            .hasStackTraceContaining("Expected SaslMessage");
      } finally {
        stranger.shutdown();
      }
    }
  }
}

package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that work on one file. */
class SolveTest {
  @TempDir Path temp;

  @Test
  void writesACoverAndACertificateThatVerifies() throws IOException {
    Path triangle = Cli.write(temp.resolve("k3.gr"), "p td 3 3\n1 2\n2 3\n1 3\n");
    Path certificate = temp.resolve("k3.json");
    assertThat(
            Cli.run(
                    "solve",
                    triangle,
                    "--certificate",
                    certificate,
                    "--solution",
                    temp.resolve("k3.vc"))
                .expect(0)
                .out())
        .containsPattern("LP value +1.5\n")
        .containsPattern("Best cost +2\n")
        .containsPattern("Factor +4/3");
    assertThat(Files.readString(temp.resolve("k3.vc"))).matches("s vc 3 2\n[123]\n[123]\n");
    assertThat(Cli.run("verify", certificate).expect(0).out()).contains("at most 4/3");
    Cli.run(
            "verify",
            Cli.write(certificate, Files.readString(certificate).replace("\"4/3\"", "\"5/4\"")))
        .expect(3);
    Cli.run("verify", Cli.write(certificate, "{\"format\":")).expect(2);
    assertThat(Cli.run("solve", triangle, "--solution", triangle).expect(2).err())
        .contains("overwritten");
    assertThat(
            Cli.run("solve", triangle, "--point", Cli.write(temp.resolve("x"), "1 1\n"))
                .expect(2)
                .err())
        .contains("breaks row 2-3");
  }

  @Test
  void anInfiniteGapComesWithItsWitnessAndASolution() throws IOException {
    Path model =
        Cli.write(
            temp.resolve("odd.lp"),
            "min\n a + b + 9 c\nst\n 2 a + 2 b + c = 1\nbin\n a b c\nend\n");
    JsonObject row =
        JsonParser.parseString(
                Cli.run("solve", model, "--json", "--solution", temp.resolve("odd.sol"))
                    .expect(0)
                    .out())
            .getAsJsonObject();
    assertThat(row.get("status").getAsString()).isEqualTo("unbounded_gap");
    assertThat(Files.readString(temp.resolve("odd.sol"))).isEqualTo("# Objective value = 9\nc 1\n");
    Cli.run("verify", Cli.write(temp.resolve("witness.json"), row.get("witness").getAsString()))
        .expect(0);
    Cli.sweep(
            Cli.config(temp, "family = files, methods = [fdt], path = \"" + model + "\""),
            temp.resolve("study"))
        .expect(0);
    assertThat(Cli.run("verify", temp.resolve("study")).expect(0).out()).contains("1 proof");
  }

  @Test
  void aMalformedFileGetsOneLine() throws IOException {
    Cli.Outcome outcome =
        Cli.run("solve", Cli.write(temp.resolve("bad.gr"), "p td 3 2\n1 2\n2 x\n")).expect(2);
    assertThat(outcome.err()).hasLineCount(1).contains("bad.gr:3: expected a vertex");
    assertThat(outcome.out()).isEmpty();
    assertThat(Cli.run("solve", temp.resolve("absent")).expect(2).err()).contains("no such file");
    assertThat(Cli.run("solve", temp.resolve("bad.gr"), "--method", "exakt").expect(2).err())
        .contains("did you mean \"exact\"");
  }
}

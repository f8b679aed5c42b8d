package org.fdt.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.fdt.jobs.cli.Main;

/**
 * The command line in one JVM of its own, which has another working directory and runs many
 * commands.
 */
final class WarmCli implements AutoCloseable {
  private final Child child;
  private int commands;
  private int read;

  WarmCli(Path directory) throws IOException {
    child = Child.java(directory, Map.of(), WarmCli.class);
  }

  public static void main(String[] unused) throws IOException {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    int number = 0;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      int code = Main.run(out, out, line.split("\t"));
      out.println(end(++number) + code + ".");
    }
  }

  private static String end(int number) {
    return "Command " + number + " has ended with ";
  }

  /** Runs a command, checks its exit code, and returns its output. */
  String expect(int code, Object... arguments) throws Exception {
    OutputStream in = child.process().getOutputStream();
    in.write(
        Stream.of(arguments).map(String::valueOf).collect(joining("\t", "", "\n")).getBytes(UTF_8));
    in.flush();
    String end = end(++commands);
    child.await(() -> child.output().contains(end));
    String output = child.output().substring(read);
    read += output.length();
    assertThat(output).contains(end + code + ".");
    return output;
  }

  @Override
  public void close() throws IOException {
    child.close();
  }
}

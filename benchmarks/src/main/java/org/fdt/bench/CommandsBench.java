package org.fdt.bench;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.model.MixedModel;

/**
 * Whole commands, each through its launcher as a user runs them, against an earlier release or each
 * other.
 */
final class CommandsBench {
  private final Path scratch;

  private int studies;

  CommandsBench(Path scratch) {
    this.scratch = scratch;
  }

  void run() throws IOException {
    compare(Models.subtours(9), "gap", "--over", "metric x");
    compare(Models.randomCover(17, 34), "gap");
    compare(Models.subtours(8), "gap", "--symmetry", "off");
    compare(Models.location(4, 6, true), "gap", "--symmetry", "off");
    compare(Models.location(4, 6, false), "gap", "--symmetry", "off");
    compare(Models.subtours(7), "strengthen", "--over", "metric x");
    compare(Models.randomCover(60, 120), "solve");
    sweep("family = carr-vempala, cycle-vertices = [16], points = distinct, methods = [exact]");
    sweep("family = graphs, vertices = [8], formulation = dominating-set, methods = [gap]");
  }

  /** The models whose time goes into a few large cones. Both versions must prove the same. */
  void cones() throws IOException {
    cones(Models.subtours(11), "metric x");
    cones(Models.bidirectedCuts(7, 4), "symmetric x");
    cones(Models.bidirectedCuts(7, 5), "symmetric x");
    cones(Models.matchings(12), "all");
  }

  private void cones(MixedModel model, String rule) throws IOException {
    List<String> gap = List.of("gap", file(model), "--over", rule, "--time-limit", "10m");
    List<Command> theirs = new ArrayList<>();
    List<Command> ours = new ArrayList<>();
    double[] seconds =
        Stopwatch.longMedians(
            () -> theirs.add(run(Release.ROOT, gap)), () -> ours.add(run(Command.HERE, gap)));
    Set<List<String>> answers =
        Stream.concat(theirs.stream(), ours.stream())
            .map(
                one ->
                    one.output()
                        .lines()
                        .filter(line -> line.matches("  (Gap|Proved|Symmetry) .*"))
                        .toList())
            .collect(toSet());
    if (answers.size() > 1 || answers.iterator().next().size() < 3) {
      throw new IllegalStateException("the answers are not one exact gap: " + answers);
    }
    Bench.ratio(
        "gap on " + model.name() + ", over commit " + Release.COMMIT, seconds[0], seconds[1], 1);
    Bench.print("Its peak memory is %.0f MiB, against %.0f MiB.", peak(ours), peak(theirs));
  }

  private static double peak(List<Command> runs) {
    return runs.stream().mapToDouble(Command::peakMebibytes).sorted().toArray()[runs.size() / 2];
  }

  /** What a proof of both sides costs to write and to check. */
  void proof() throws IOException {
    String file = file(Models.subtours(10));
    Path proof = scratch.resolve("proof.gz");
    double[] seconds =
        Stopwatch.coldMedians(
            () ->
                run(
                    Command.HERE,
                    List.of("gap", file, "--over", "metric x", "--proof", proof.toString())),
            () -> run(Command.HERE, List.of("gap", file, "--over", "metric x")));
    Bench.ratio("gap on 10 cities, over gap --proof", seconds[0], seconds[1], 1);
    double checking =
        Stopwatch.seconds(
            () ->
                Command.run(Command.HERE, scratch, "-Xmx1g", List.of("verify", proof.toString())));
    Bench.print(
        "Its proof has %,d bytes. With a heap of 1 GB, verify takes %.1f s, or %.1f times as long"
            + " as gap.",
        Files.size(proof), checking, checking / seconds[1]);
  }

  private void compare(MixedModel model, String command, String... options) throws IOException {
    String file = file(model);
    compare(
        command + " on " + model.name(),
        () -> Stream.concat(Stream.of(command, file), Stream.of(options)).toList());
  }

  private String file(MixedModel model) throws IOException {
    return Files.writeString(scratch.resolve("model.lp"), LpWriter.text(model, model.name()))
        .toString();
  }

  private void sweep(String experiment) throws IOException {
    Path config =
        Files.writeString(scratch.resolve("study.conf"), "experiments.one { " + experiment + " }");

    compare(
        "a sweep of " + experiment,
        () ->
            List.of(
                "sweep",
                config.toString(),
                "--out",
                scratch.resolve("study-" + studies++).toString()));
  }

  private void compare(String what, Supplier<List<String>> arguments) {
    double[] seconds =
        Stopwatch.coldMedians(
            () -> run(Release.ROOT, arguments.get()), () -> run(Command.HERE, arguments.get()));
    Bench.ratio(what + ", over commit " + Release.COMMIT, seconds[0], seconds[1], 1);
  }

  private Command run(Path checkout, List<String> arguments) {
    return Command.run(checkout, scratch, "", arguments);
  }
}

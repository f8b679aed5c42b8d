package org.fdt.jobs.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.Ladder;
import org.fdt.Options;
import org.fdt.internal.formats.text.Names;
import org.fdt.jobs.text.Durations;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One line that {@code serve} reads. An absent key has the default of the command line. */
record Request(
    long id,
    @Nullable String command,
    @Nullable Source model,
    @Nullable Source certificate,
    @Nullable String format,
    @Nullable List<String> over,
    @Nullable List<String> cuts,
    @Nullable Integer lift,
    @Nullable Source against,
    @Nullable List<String> againstCuts,
    @Nullable String timeLimit,
    @Nullable Long seed,
    @Nullable Boolean symmetry,
    @Nullable Integer rounds,
    @Nullable String proof) {

  /** A file, or else a text and what it is called. */
  record Source(@Nullable String name, @Nullable String text) {
    InputFile file() {
      InputFile file = new InputFile(required("name", name), text);
      requireNoStandardInput(file);
      return file;
    }
  }

  /** Does what it asks for, and gives the result's JSON. */
  Object answer(Consumer<String> progress) throws IOException {
    return switch (required("command", command)) {
      case "gap" -> gap(progress);
      case "strengthen" -> strengthen(progress);
      case "verify" -> verify();
      default ->
          throw new InvalidInputException(
              Names.unknown(
                  "command",
                  required("command", command),
                  List.of("gap", "strengthen", "verify", "interrupt")));
    };
  }

  private Object gap(Consumer<String> progress) throws IOException {
    Input input = input().openOne(required("model", model).file(), options().timeLimit());
    File file = proof == null ? null : new File(proof);
    OutputFile.requireDistinct(
        Stream.concat(Stream.of(required("model", model).file()), input().otherFiles()).toList(),
        file);
    GapText text = GapText.settle(input, options(), file, words -> progress.accept(words.get()));
    Map<String, @Nullable Object> json = text.json();
    json.put("certificate", text.certificate().orElse(null));
    json.put("inequality_certificate", text.inequalityCertificate().orElse(null));
    return json;
  }

  private Object strengthen(Consumer<String> progress) {
    Input input = input().openOne(required("model", model).file(), options().timeLimit());
    Ladder ladder =
        Fdt.strengthen(
            input.question(),
            requireNonNullElse(rounds, Integer.MAX_VALUE),
            input.afterReading(options()),
            soFar -> progress.accept(LadderText.progress(soFar)));
    Map<String, @Nullable Object> json = new LadderText(input, ladder, 0).json();
    json.put(
        "certificates",
        ladder.steps().stream().map(step -> step.inequality().certificate().toJson()).toList());
    json.put("lp", ladder.toLp());
    return json;
  }

  private Object verify() {
    InputFile proofs = required("certificate", certificate).file();
    List<ProofCheck.Outcome> outcomes = new ArrayList<>();
    new ProofCheck(
            proofs.toString(),
            model == null ? null : model.file(),
            input(),
            timeLimit == null ? null : Durations.parse(timeLimit))
        .run(proofs.open())
        .forEachRemaining(outcomes::add);
    return Collections.max(outcomes, Comparator.comparing(ProofCheck.Outcome::code));
  }

  private InputOption input() {
    InputOption input = new InputOption();
    input.format = requireNonNullElse(format, input.format);
    input.over = rules("over", over);
    input.cuts = rules("cuts", cuts);
    input.lift = requireNonNullElse(lift, 0);
    input.against = against == null ? null : against.file();
    input.againstCuts = rules("against_cuts", againstCuts);
    input.otherFiles().forEach(Request::requireNoStandardInput);
    return input;
  }

  private static List<String> rules(String key, @Nullable List<String> given) {
    return given == null ? List.of() : given.stream().map(rule -> required(key, rule)).toList();
  }

  private Options options() {
    return Options.defaults()
        .withTimeLimit(timeLimit == null ? Gap.DEFAULT_TIME_LIMIT : Durations.parse(timeLimit))
        .withSeed(requireNonNullElse(seed, Options.defaults().seed()))
        .withSymmetry(requireNonNullElse(symmetry, true));
  }

  private static <T> T required(String key, @Nullable T value) {
    if (value == null) {
      throw new InvalidInputException("the request lacks a value for " + key);
    }
    return value;
  }

  private static void requireNoStandardInput(InputFile file) {
    if (file.isStandardInput()) {
      throw new InvalidInputException("no file can be -, since standard input holds the requests");
    }
  }
}

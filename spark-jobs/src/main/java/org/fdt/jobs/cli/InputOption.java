package org.fdt.jobs.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.jobs.sweep.Watchdog;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that read a user's problem. */
final class InputOption extends ModelOption {
  /** A text with fewer characters is parsed in a second or so. */
  private static final int LONG_TEXT = 4 << 20;

  @Option(
      names = "--lift",
      paramLabel = "K",
      description = "Take the model after K rounds of Sherali-Adams on its 0/1 variables.")
  int lift;

  @Option(
      names = "--against",
      paramLabel = "FILE",
      description =
          "Compare the LP value with this model's LP value, and not with the integer optimum."
              + " Variables are matched by name.")
  @Nullable InputFile against;

  @Option(
      names = "--against-cuts",
      paramLabel = "RULE",
      description = "As --cuts, for that second model.")
  List<String> againstCuts = new ArrayList<>();

  /** The name of an option about the question that is given, if one is. */
  Optional<String> optionForRules() {
    return Stream.of(
            over.isEmpty() ? null : "--over",
            cuts.isEmpty() ? null : "--cuts",
            lift == 0 ? null : "--lift",
            against == null ? null : "--against",
            againstCuts.isEmpty() ? null : "--against-cuts")
        .filter(Objects::nonNull)
        .findFirst();
  }

  @Override
  Stream<InputFile> otherFiles() {
    return Stream.of(super.otherFiles(), Stream.ofNullable(against), files(againstCuts))
        .flatMap(files -> files);
  }

  @Override
  UserRules rules(InputFile model) {
    if (against == null && !againstCuts.isEmpty()) {
      throw new InvalidInputException(
          "--against-cuts is about a second model, and needs --against");
    }
    UserRules own = super.rules(model);
    return new UserRules(
        own.over(),
        own.cuts(),
        lift,
        against == null
            ? null
            : new UserRules.SecondFile(
                against.name(), against.text(), format().isLiteral(), expanded(againstCuts)));
  }

  List<Input> open(InputFile file, Duration limit) {
    return open(List.of(file), limit);
  }

  /** The one model of a file. */
  Input openOne(InputFile file, Duration limit) {
    List<Input> all = open(file, limit);
    if (all.size() != 1) {
      throw new InvalidInputException(file + " holds " + all.size() + " models, and one is needed");
    }
    return all.get(0);
  }

  /**
   * The instances of some files, in order. Those of several are named by their paths. Reading a
   * file counts towards the time limit of its first instance.
   */
  List<Input> open(List<InputFile> files, Duration limit) {
    requireOneStandardInput(files);
    UserRules rules = rules(files.get(0));
    return files.stream()
        .flatMap(
            file ->
                read(file, files.size() > 1 ? file.toString() : file.name(), rules, limit).stream())
        .toList();
  }

  private List<Input> read(InputFile file, String name, UserRules rules, Duration limit) {
    FormatOption option = format();
    Budget time = Budget.of(limit);
    String text = file.text();
    Supplier<List<Input>> parse =
        () -> Input.of(new ProblemFile(name, file.toString(), text, option), option, rules);
    boolean isQuick = text.length() < LONG_TEXT && lift == 0 && against == null;
    List<Input> inputs = new ArrayList<>(isQuick ? parse.get() : within(time, file, parse));
    inputs.set(0, inputs.get(0).readIn(time.spent()));
    return inputs;
  }

  /** Reading and lifting know no clock, so they are abandoned when the time is up. */
  private static List<Input> within(Budget time, InputFile file, Supplier<List<Input>> parse) {
    Watchdog watchdog = new Watchdog();
    watchdog.beginWithoutGrace(time.remaining());
    try {
      return watchdog
          .run(parse::get)
          .orElseThrow(() -> new Unread("the time limit was reached", file));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unread("the run was interrupted", file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Nothing is wrong with the file, and nothing is proved of it. */
  static final class Unread extends RuntimeException {
    Unread(String why, InputFile file) {
      super(why + " while " + file + " was being read, so nothing is proved");
    }
  }
}

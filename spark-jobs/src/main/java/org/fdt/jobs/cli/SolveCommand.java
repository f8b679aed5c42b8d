package org.fdt.jobs.cli;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.Result;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.VertexList;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.store.RunRecord;
import org.fdt.jobs.subject.RowFactory;
import org.fdt.jobs.subject.Subject;
import org.fdt.jobs.sweep.Watchdog;
import org.fdt.jobs.text.ProblemNames;
import org.fdt.model.InvalidInputException;
import org.fdt.model.ProblemType;
import org.fdt.model.Status;
import org.fdt.spi.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Run one method on a file, without Spark.")
final class SolveCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A model, a graph, a tree with links or a list of points; may be gzipped; - is standard"
              + " input.")
  private InputFile file = new InputFile("");

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "fdt, exact, gap, dive, guided-dive, dom-to-ip, feasibility-pump, christofides or"
              + " frederickson-jaja. Default: fdt, or exact where fdt does not apply.")
  private @Nullable String methodName;

  @Option(
      names = "--problem",
      paramLabel = "P",
      completionCandidates = GraphProblems.class,
      description =
          "For a graph with costs or points on its edges: ${COMPLETION-CANDIDATES}. Default: the"
              + " first.")
  private @Nullable String problem;

  @Mixin private InputOption format = new InputOption();

  @Option(
      names = "--point",
      paramLabel = "FILE",
      description =
          "Instead of the LP optimum, decompose this point, given as NAME VALUE lines or by SCIP or"
              + " HiGHS, or each point of a list by cdd or lrs.")
  private @Nullable InputFile point;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = Options.defaults().seed();

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      description = "For each instance. Default: 60s.")
  private Duration timeLimit = Options.defaults().timeLimit();

  @Option(
      names = "--json",
      description = "Print one line for each instance, with the result columns as keys.")
  private boolean json;

  @Option(
      names = "--certificate",
      paramLabel = "OUT",
      description = "Write the certificate or the witness; line N is about instance N.")
  private @Nullable File certificateFile;

  @Option(
      names = "--solution",
      paramLabel = "OUT",
      description = "Write the best solution, in the format that is usual for the problem.")
  private @Nullable File solutionFile;

  static final class GraphProblems implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ProblemNames.onGraphs().iterator();
    }
  }

  @Override
  int execute() throws IOException, InterruptedException {
    Optional<Method> named = Optional.ofNullable(methodName).map(Fdt::method);
    Optional<ProblemType> type = Optional.ofNullable(problem).map(ProblemNames::onGraph);
    file.requireOtherThan(point);
    OutputFile.requireDistinct(
        Stream.concat(Stream.concat(Stream.of(file), Stream.ofNullable(point)), format.otherFiles())
            .toList(),
        certificateFile,
        solutionFile);
    // All are built first, so that a malformed line is refused before anything is printed.
    List<Input> read = format.open(file, timeLimit).stream().map(one -> under(type, one)).toList();
    Method method =
        named.orElseGet(() -> Fdt.method(Domains.of(read.get(0).question()).defaultMethod()));
    requireOne(read, file, point);
    String points = point == null ? "" : point.text();
    List<Input> inputs = point == null ? read : read.get(0).at(point, points);
    requireOne(inputs, point == null ? file : point, solutionFile);
    if (json) {
      note(ResultText.read(file, point == null ? read : inputs.subList(0, 1)));
    }
    ListText list = new ListText();
    int code = solveEach(inputs, method, list);
    if (!json && VertexList.isOne(points)) {
      out().println(list.conclusion());
    }
    return code;
  }

  private int solveEach(List<Input> inputs, Method method, ListText list)
      throws IOException, InterruptedException {
    Options options = Options.defaults().withSeed(seed).withTimeLimit(timeLimit);
    RowFactory rows = new RowFactory("solve", "files", file.name(), options, RunRecord.newId());
    int code = Exit.DONE;
    try (OutputFile proofs = new OutputFile(certificateFile, "certificate", err());
        OutputFile solution = new OutputFile(solutionFile, "solution", err())) {
      for (int i = 0; i < inputs.size(); i++) {
        Input input = inputs.get(i);

        Optional<Result> result = solve(input.question(), method, input.afterReading(options));
        if (result.isPresent()) {
          print(rows, i, input, method, result.get());
          list.add(result.get());
        } else {
          printAbandoned(rows, i, input, method);
          list.addUnanswered();
        }
        proofs.add(
            () ->
                result
                    .flatMap(one -> one.proofs().stream().findFirst())
                    .map(proof -> proof.toJson() + "\n"));
        solution.add(() -> result.flatMap(Result::solution).map(input::solutionFile));
        code =
            result.filter(one -> one.status().isAnswer()).isPresent()
                ? code
                : Exit.SOME_ROWS_FAILED;
      }
    }
    return code;
  }

  private void print(RowFactory rows, int ordinal, Input input, Method method, Result result) {
    if (result.status() == Status.INVALID_INPUT) {
      throw new InvalidInputException(
          file
              + ": "
              + result.message().replaceFirst("^" + Pattern.quote(input.name() + ": "), ""));
    }
    if (json) {
      Subject subject = new Subject(input.question(), ParsedFile.remark(input.file().guesses()));
      out().println(rows.solved(ordinal, subject, method.name(), result, Duration.ZERO).toJson());
    } else {
      ResultText.describe(input, method.name(), result).forEach(this::say);
    }
  }

  /** The result, or nothing if the method does not return. */
  private static Optional<Result> solve(Question question, Method method, Options options)
      throws IOException, InterruptedException {
    Watchdog watchdog = new Watchdog();
    watchdog.begin(options.timeLimit());
    return watchdog.run(() -> Fdt.solve(question, method, options));
  }

  private void printAbandoned(RowFactory rows, int ordinal, Input input, Method method) {
    String message = Watchdog.message(timeLimit);
    String name = input.name();
    if (json) {
      ResultRow row =
          rows.unsolved(
              ordinal, name, input.question().size(), method.name(), Status.TIMEOUT, message);
      out().println(row.toJson());
    } else {
      say("%s: timeout (%s): %s".formatted(name, method.name(), message));
    }
  }

  private Input under(Optional<ProblemType> type, Input input) {
    try {
      return type.map(input::as).orElse(input);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }

  private static void requireOne(List<Input> instances, InputFile source, @Nullable Object option) {
    if (instances.size() > 1 && option != null) {
      throw new InvalidInputException(
          source + " has " + instances.size() + " instances, and --point and --solution need one");
    }
  }
}

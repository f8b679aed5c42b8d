package org.fdt.jobs.cli;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.Result;
import org.fdt.Status;
import org.fdt.certificate.Proof;
import org.fdt.internal.format.PointFile;
import org.fdt.internal.format.Reading;
import org.fdt.internal.format.VertexList;
import org.fdt.internal.registry.Domains;
import org.fdt.internal.watch.Watchdog;
import org.fdt.jobs.row.RowFactory;
import org.fdt.jobs.store.RunRecord;
import org.fdt.jobs.table.Table;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.ProblemType;
import org.fdt.spi.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Run one method on a file, without Spark.")
final class SolveCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "FILE",
      description =
          "A model, a graph, a tree with links or a list of points; may be gzipped; - is standard"
              + " input.")
  private InputFile file = new InputFile("");

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "fdt, exact, dive, guided-dive, dom-to-ip, feasibility-pump, christofides or"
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
      return Domains.graphProblems().keySet().iterator();
    }
  }

  @Override
  int execute() throws IOException, InterruptedException {
    Optional<Method> named = Optional.ofNullable(methodName).map(Fdt::method);
    Optional<ProblemType> type = Optional.ofNullable(problem).map(Domains::graphProblem);
    file.requireOtherThan(point);
    OutputFile.requireDistinct(
        point == null ? List.of(file) : List.of(file, point), certificateFile, solutionFile);
    // All are built first, so that a malformed line is refused before anything is printed.
    List<Reading> read =
        format.open(file).all().stream().map(one -> one.of(under(type, one.instance()))).toList();
    Method method =
        named.orElseGet(() -> Fdt.method(Domains.of(read.get(0).instance()).defaultMethod()));
    requireOne(read, file, point);
    String points = point == null ? "" : point.text();
    List<Reading> readings = point == null ? read : atPoints(read.get(0), point, points);
    requireOne(readings, point == null ? file : point, solutionFile);
    if (json) {
      err()
          .println(
              Table.printable(
                  ResultText.read(file, point == null ? read : readings.subList(0, 1))));
    }
    ListText list = new ListText();
    int code = solveEach(readings, method, list);
    if (!json && VertexList.isOne(points)) {
      out().println(list.conclusion());
    }
    return code;
  }

  private int solveEach(List<Reading> readings, Method method, ListText list)
      throws IOException, InterruptedException {
    Options options = Options.defaults().withSeed(seed).withTimeLimit(timeLimit);
    RowFactory rows = new RowFactory("solve", "files", file.name(), options, RunRecord.newId());
    int code = Exit.DONE;
    try (OutputFile proofs = new OutputFile(certificateFile, "certificate", err());
        OutputFile solution = new OutputFile(solutionFile, "solution", err())) {
      for (int i = 0; i < readings.size(); i++) {
        Reading reading = readings.get(i);
        Optional<Result> result = solve(reading.instance(), method, options);
        if (result.isPresent()) {
          print(rows, i, reading, method, result.get());
          list.add(result.get());
        } else {
          printAbandoned(rows, i, reading.instance(), method);
          list.addUnanswered();
        }
        proofs.add(() -> result.flatMap(SolveCommand::proof).map(proof -> proof.toJson() + "\n"));
        solution.add(() -> result.flatMap(Result::solution).map(reading::solutionFile));
        code =
            result.filter(one -> one.status().isAnswer()).isPresent()
                ? code
                : Exit.SOME_ROWS_FAILED;
      }
    }
    return code;
  }

  private static Optional<Proof> proof(Result result) {
    return result.certificate().<Proof>map(found -> found).or(result::witness);
  }

  private void print(RowFactory rows, int ordinal, Reading reading, Method method, Result result) {
    if (result.status() == Status.INVALID_INPUT) {
      throw new InvalidInputException(file + ": " + result.message());
    }
    if (json) {
      out()
          .println(
              rows.solved(ordinal, reading.instance(), method.name(), result)
                  .remark(reading.guess())
                  .toJson());
    } else {
      ResultText.describe(reading, method.name(), result)
          .forEach(line -> out().println(Table.printable(line)));
    }
  }

  /** The result, or nothing if the method does not return. */
  private static Optional<Result> solve(Instance instance, Method method, Options options)
      throws IOException, InterruptedException {
    Watchdog watchdog = new Watchdog();
    watchdog.begin(options.timeLimit());
    return watchdog.run(() -> Fdt.solve(instance, method, options));
  }

  private void printAbandoned(RowFactory rows, int ordinal, Instance instance, Method method) {
    String message = Watchdog.message(timeLimit);
    String name = instance.name();
    out()
        .println(
            json
                ? rows.unsolved(
                        ordinal, name, instance.size(), method.name(), Status.TIMEOUT, message)
                    .toJson()
                : Table.printable("%s: timeout (%s): %s".formatted(name, method.name(), message)));
  }

  private Instance under(Optional<ProblemType> type, Instance instance) {
    try {
      return type.map(instance::as).orElse(instance);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }

  /** The instance at the user's point, or at each point of a list. */
  private List<Reading> atPoints(Reading reading, InputFile points, String text) {
    if (!VertexList.isOne(text)) {
      return List.of(PointFile.apply(reading, points.toString(), text, format.option()));
    }
    VertexList list =
        new VertexList(reading, points.name(), points.toString(), text, format.option());
    return IntStream.range(0, list.count()).mapToObj(list::get).toList();
  }

  private static void requireOne(
      List<Reading> instances, InputFile source, @Nullable Object option) {
    if (instances.size() > 1 && option != null) {
      throw new InvalidInputException(
          source + " has " + instances.size() + " instances, and --point and --solution need one");
    }
  }
}

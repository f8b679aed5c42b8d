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
import org.fdt.internal.text.Text;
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
      description = "A model, a graph, a tree with links or a list of points; may be gzipped.")
  private File file = new File("");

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
          "Instead of the LP optimum, decompose this point, given as NAME VALUE lines, or each"
              + " point of a list by cdd or lrs.")
  private @Nullable File point;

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
      description = "Write the certificate or the witness; one line for each instance.")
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
    // All are built first, so that a malformed line is refused before anything is printed.
    List<Reading> readings = format.open(file).all();
    List<Instance> read = readings.stream().map(one -> under(type, one.instance())).toList();
    Method method = named.orElseGet(() -> Fdt.method(Domains.of(read.get(0)).defaultMethod()));
    requireDistinct(file, point, certificateFile, solutionFile);
    requireOne(read, file, point);
    String points = point == null ? "" : Text.read(point.toPath());
    List<Instance> instances = point == null ? read : atPoints(read.get(0), point, points);
    requireOne(instances, point == null ? file : point, solutionFile);
    Options options = Options.defaults().withSeed(seed).withTimeLimit(timeLimit);
    RowFactory rows = new RowFactory("solve", "files", file.getName(), options, RunRecord.newId());
    StringBuilder proofs = new StringBuilder();
    ListText list = new ListText();
    int code = Exit.DONE;
    if (json) {
      err().println(Table.printable(ResultText.read(file, readings)));
    }
    for (int i = 0; i < instances.size(); i++) {
      Instance instance = instances.get(i);
      Reading reading = readings.get(point == null ? i : 0);
      Result result = solve(instance, method, options).orElse(null);
      if (result == null) {
        printAbandoned(rows, i, instance, method);
        list.addUnanswered();
        code = Exit.SOME_ROWS_FAILED;
        continue;
      }
      if (result.status() == Status.INVALID_INPUT) {
        throw new InvalidInputException(file + ": " + result.message());
      }
      if (json) {
        out()
            .println(
                rows.solved(i, instance, method.name(), result).remark(reading.guess()).toJson());
      } else {
        ResultText.describe(reading.of(instance), method.name(), result)
            .forEach(line -> out().println(Table.printable(line)));
      }
      result
          .certificate()
          .<Proof>map(found -> found)
          .or(result::witness)
          .ifPresent(proof -> proofs.append(proof.toJson()).append('\n'));
      save(
          solutionFile,
          "solution",
          () -> result.solution().map(best -> reading.of(instance).solutionFile(best)));
      list.add(result);
      code = result.status().isAnswer() ? code : Exit.SOME_ROWS_FAILED;
    }
    if (!json && VertexList.isOne(points)) {
      out().println(list.conclusion());
    }
    save(
        certificateFile,
        "certificate",
        () -> Optional.of(proofs.toString()).filter(all -> !all.isEmpty()));
    return code;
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
  private static List<Instance> atPoints(Instance instance, File points, String text) {
    if (!VertexList.isOne(text)) {
      return List.of(PointFile.apply(instance, points.toString(), text));
    }
    VertexList list = new VertexList(instance, points.getName(), points.toString(), text);
    return IntStream.range(0, list.count()).mapToObj(list::get).toList();
  }

  private static void requireOne(List<Instance> instances, File source, @Nullable File option) {
    if (instances.size() > 1 && option != null) {
      throw new InvalidInputException(
          source + " has " + instances.size() + " instances, and --point and --solution need one");
    }
  }
}

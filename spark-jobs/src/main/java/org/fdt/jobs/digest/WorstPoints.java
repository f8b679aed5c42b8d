package org.fdt.jobs.digest;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.fdt.certificate.Proof;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.store.RowSearch;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.text.ProblemNames;
import org.fdt.model.GraphProblem;

/** What the summary needs of the certificates of an experiment's worst points. */
final class WorstPoints {
  /** Larger graphs are too crowded to draw. */
  private static final int MOST_VERTICES_DRAWN = 60;

  private final StudyFolder folder;
  private final String experiment;
  private final Map<String, String> drawable = new TreeMap<>();
  private final List<SearchRecord> records = new ArrayList<>();
  private boolean haveRequiredEdges;

  WorstPoints(StudyFolder folder, Experiment experiment, Digest digest) throws IOException {
    this.folder = folder;
    this.experiment = experiment.name();
    Collection<Digest.Shape> shapes = digest.shapes.values();
    if (experiment.search().isPresent()) {
      Map<String, String> proofs =
          read(shapes.stream().flatMap(shape -> shape.holder().stream()).toList());
      for (Digest.Shape shape : shapes) {
        shape.holder().ifPresent(row -> records.add(record(row, shape, proofs)));
      }
    } else if (digest.problems.stream().anyMatch(ProblemNames.onGraphs()::contains)) {
      drawable.putAll(read(digest.worst));
      drawable.values().removeIf(json -> !isDrawable(json));
      if (!haveRequiredEdges) {
        read(shapes.stream().flatMap(shape -> shape.worst().stream()).toList());
      }
    }
  }

  private static SearchRecord record(CitedRow row, Digest.Shape shape, Map<String, String> proofs) {
    return new SearchRecord(
        row.size(),
        row.factor(),
        row.instance(),
        shape.holders(),
        shape.instances(),
        requireNonNull(proofs.get(row.instance())));
  }

  private static boolean isDrawable(String json) {
    return graph(json).filter(graph -> graph.vertices() <= MOST_VERTICES_DRAWN).isPresent();
  }

  private static Optional<GraphProblem> graph(String json) {
    return Proof.fromJson(json).problem() instanceof GraphProblem graph
        ? Optional.of(graph)
        : Optional.empty();
  }

  /** The rows' certificates by instance. It notes whether any has required edges. */
  private Map<String, String> read(Collection<CitedRow> rows) throws IOException {
    Map<String, String> proofs = new TreeMap<>();
    Map<String, List<CitedRow>> byFile =
        rows.stream().collect(Collectors.groupingBy(CitedRow::location));
    for (Map.Entry<String, List<CitedRow>> file : byFile.entrySet()) {
      Set<List<String>> wanted =
          file.getValue().stream()
              .map(row -> List.of(experiment, row.instance(), row.method()))
              .collect(Collectors.toSet());
      for (ResultRow row : RowSearch.whole(folder, new Path(URI.create(file.getKey())), wanted)) {
        String json = row.text(Column.CERTIFICATE);
        proofs.put(row.text(Column.INSTANCE), json);
        haveRequiredEdges |= graph(json).filter(GraphProblem::hasRequiredEdges).isPresent();
      }
    }
    return proofs;
  }

  /** The certificates of the worst points that are small enough to draw, by instance. */
  Map<String, String> drawable() {
    return drawable;
  }

  /** A search's records, by rising size. */
  List<SearchRecord> records() {
    return records;
  }

  boolean haveRequiredEdges() {
    return haveRequiredEdges;
  }
}

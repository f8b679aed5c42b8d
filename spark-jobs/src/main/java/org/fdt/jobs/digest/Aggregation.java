package org.fdt.jobs.digest;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.Optima;
import org.fdt.jobs.plan.Coverage;
import org.fdt.jobs.plan.Listing;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.JavaSerialized;
import org.fdt.jobs.spark.Jobs;
import org.fdt.jobs.spark.StoredRow;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.StudyFolder;
import scala.Tuple2;

/** The Spark job that summarises a study's published rows. */
public final class Aggregation {

  private Aggregation() {}

  /**
   * How one experiment's rows are digested.
   *
   * @param files for each block that holds points of a model, the file that they are of
   */
  private record Recipe(
      List<String> methods, boolean hasSeveralMethods, Optima optima, Map<String, String> files)
      implements Serializable {}

  /** Rows that are still to be digested, or digests that are done. */
  private record Piece(List<StoredRow> rows, Map<String, Digest> digests) implements Serializable {}

  /** Summarises the published rows, which the ledger must be of. */
  public static Summary run(
      StudyFolder folder, List<FileStatus> files, Ledger ledger, Cluster cluster)
      throws IOException {
    Manifest manifest = folder.manifest();
    return run(folder, manifest, Listing.all(manifest, folder, cluster), files, ledger, cluster);
  }

  /** The same for a caller that has listed the instances already. */
  public static Summary run(
      StudyFolder folder,
      Manifest manifest,
      Map<String, Listing> listings,
      List<FileStatus> files,
      Ledger ledger,
      Cluster cluster)
      throws IOException {
    Map<String, Recipe> recipes = new HashMap<>();
    Map<String, PlannedModels> models = new HashMap<>();
    for (Manifest.Entry entry : manifest.experiments()) {
      Experiment experiment = entry.experiment();
      PlannedModels planned = PlannedModels.of(entry);
      models.put(experiment.name(), planned);
      recipes.put(
          experiment.name(),
          new Recipe(
              experiment.methods(),
              ledger.methods(experiment.name()).size() > 1,
              new Optima(experiment.optima()),
              planned.files()));
    }
    Map<String, Digest> digests =
        files.isEmpty()
            ? Map.of()
            : digest(cluster.rows(files), recipes, new Buckets(manifest.buckets()));
    List<Summary.Part> parts = new ArrayList<>();
    for (Manifest.Entry entry : manifest.experiments()) {
      String name = entry.experiment().name();
      Digest digest = digests.getOrDefault(name, new Digest());
      WorstPoints worst = new WorstPoints(folder, entry.experiment(), digest);
      Coverage coverage = Coverage.of(requireNonNull(listings.get(name)), ledger);
      parts.add(
          new Summary.Part(
              entry.experiment(),
              coverage,
              digest,
              worst.drawable(),
              worst.records(),
              requireNonNull(models.get(name)).gaps(digest, coverage),
              WorstModel.read(folder, name, digest.models),
              worst.haveRequiredEdges()));
    }
    return new Summary(Summary.basis(manifest, files), manifest.name(), manifest.buckets(), parts);
  }

  /**
   * Reads each file once. An instance's only row is digested where it is read, and only the rows of
   * experiments with several methods are shuffled, to bring each instance's together.
   */
  private static Map<String, Digest> digest(
      JavaRDD<StoredRow> rows, Map<String, Recipe> recipes, Buckets buckets) {
    JavaPairRDD<List<String>, Piece> pieces =
        rows.mapPartitionsToPair(file -> split(file, recipes, buckets));
    JavaRDD<Iterable<Piece>> groups =
        recipes.values().stream().anyMatch(Recipe::hasSeveralMethods)
            ? pieces
                .mapToPair(
                    piece ->
                        new Tuple2<>(
                            JavaSerialized.key(piece._1()), JavaSerialized.wrap(piece._2())))
                .groupByKey(rows.getNumPartitions())
                .map(group -> unwrap(group._2()))
            : pieces.map(piece -> List.of(piece._2()));
    return Jobs.reduce(
        groups.mapPartitions(partition -> List.of(join(partition, recipes, buckets)).iterator()),
        Aggregation::merge);
  }

  private static List<Piece> unwrap(Iterable<Object> wrapped) {
    List<Piece> pieces = new ArrayList<>();
    wrapped.forEach(one -> pieces.add(JavaSerialized.unwrap(one)));
    return pieces;
  }

  /** A file's digests of the rows that stand alone, and each other row under its instance. */
  private static Iterator<Tuple2<List<String>, Piece>> split(
      Iterator<StoredRow> file, Map<String, Recipe> recipes, Buckets buckets) {
    List<Tuple2<List<String>, Piece>> pieces = new ArrayList<>();
    Map<String, Digest> digests = new HashMap<>();
    String location = "";
    while (file.hasNext()) {
      StoredRow stored = file.next();
      location = stored.location();
      if (recipe(recipes, stored).hasSeveralMethods) {
        pieces.add(
            new Tuple2<>(
                List.of(stored.row().text(Column.EXPERIMENT), stored.row().text(Column.INSTANCE)),
                new Piece(List.of(stored), Map.of())));
      } else {
        add(List.of(stored), digests, recipes, buckets);
      }
    }
    pieces.add(new Tuple2<>(List.of(location), new Piece(List.of(), digests)));
    return pieces.iterator();
  }

  private static Map<String, Digest> join(
      Iterator<Iterable<Piece>> groups, Map<String, Recipe> recipes, Buckets buckets) {
    Map<String, Digest> digests = new HashMap<>();
    while (groups.hasNext()) {
      List<StoredRow> instance = new ArrayList<>();
      for (Piece piece : groups.next()) {
        instance.addAll(piece.rows);
        merge(digests, piece.digests);
      }
      if (!instance.isEmpty()) {
        add(instance, digests, recipes, buckets);
      }
    }
    return digests;
  }

  private static void add(
      List<StoredRow> instance,
      Map<String, Digest> digests,
      Map<String, Recipe> recipes,
      Buckets buckets) {
    Recipe recipe = recipe(recipes, instance.get(0));
    ResultRow first = instance.get(0).row();
    Digest digest = digests.computeIfAbsent(first.text(Column.EXPERIMENT), name -> new Digest());
    digest.add(inOrder(instance, recipe.methods), buckets, recipe.optima);
    String file = recipe.files.get(first.text(Column.BLOCK));
    if (file != null) {
      digest.points.computeIfAbsent(file, name -> new PointsDigest()).add(instance);
    }
  }

  private static Recipe recipe(Map<String, Recipe> recipes, StoredRow stored) {
    String experiment = stored.row().text(Column.EXPERIMENT);
    return requireNonNull(
        recipes.get(experiment), () -> "the study's manifest lacks the experiment " + experiment);
  }

  private static Map<String, Digest> merge(Map<String, Digest> into, Map<String, Digest> more) {
    more.forEach((name, digest) -> into.merge(name, digest, Digest::merge));
    return into;
  }

  private static List<StoredRow> inOrder(List<StoredRow> rows, List<String> methods) {
    Comparator<String> order =
        Comparator.<String>comparingInt(methods::indexOf).thenComparing(method -> method);
    return rows.size() == 1
        ? rows
        : rows.stream()
            .sorted(Comparator.comparing(stored -> stored.row().text(Column.METHOD), order))
            .toList();
  }
}

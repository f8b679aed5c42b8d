package org.fdt.jobs.digest;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.store.RowSearch;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.subject.Subject;
import org.jspecify.annotations.Nullable;

/**
 * The worst model of one size, with the heavy columns of its row.
 *
 * @param json its certificate or witness, if it has one
 * @param lp the model under its worst costs, if it has any
 */
public record WorstModel(RankedModel model, @Nullable String json, @Nullable String lp) {
  /** Files of all sorts may each have a size of their own, so only the worst sizes are read. */
  private static final int MOST_SIZES = 64;

  /** The worst of each size, by rising size. */
  static List<WorstModel> read(StudyFolder folder, String experiment, ModelsDigest digest)
      throws IOException {
    Map<String, Map<List<String>, RankedModel>> byFile =
        digest.sizes.values().stream()
            .map(ModelsDigest.Size::worst)
            .sorted()
            .limit(MOST_SIZES)
            .collect(
                Collectors.groupingBy(
                    RankedModel::location,
                    Collectors.toMap(
                        model -> List.of(experiment, model.instance(), Subject.WHOLE_MODEL_METHOD),
                        model -> model)));
    List<WorstModel> worst = new ArrayList<>();
    for (Map.Entry<String, Map<List<String>, RankedModel>> file : byFile.entrySet()) {
      Map<List<String>, RankedModel> wanted = file.getValue();
      for (ResultRow row :
          RowSearch.whole(folder, new Path(URI.create(file.getKey())), wanted.keySet())) {
        worst.add(
            new WorstModel(
                requireNonNull(wanted.get(row.key())),
                (String) row.get(row.has(Column.CERTIFICATE) ? Column.CERTIFICATE : Column.WITNESS),
                (String) row.get(Column.WORST_LP)));
      }
    }
    worst.sort(Comparator.comparingInt(one -> one.model.size()));
    return worst;
  }
}

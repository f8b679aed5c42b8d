package org.fdt.jobs.digest;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.store.RowSearch;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.subject.ModelResult;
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
    List<WorstModel> worst = new ArrayList<>();
    for (RankedModel model :
        digest.sizes.values().stream()
            .map(ModelsDigest.Size::worst)
            .sorted()
            .limit(MOST_SIZES)
            .sorted(Comparator.comparingInt(RankedModel::size))
            .toList()) {
      Set<List<String>> key = Set.of(List.of(experiment, model.instance(), ModelResult.METHOD));
      for (ResultRow row : RowSearch.whole(folder, new Path(URI.create(model.location())), key)) {
        worst.add(
            new WorstModel(
                model,
                (String) row.get(row.has(Column.CERTIFICATE) ? Column.CERTIFICATE : Column.WITNESS),
                (String) row.get(Column.WORST_LP)));
      }
    }
    return worst;
  }
}

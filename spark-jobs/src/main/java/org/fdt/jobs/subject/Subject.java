package org.fdt.jobs.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fdt.Gap;
import org.fdt.InstanceFiles;
import org.fdt.certificate.Certificate;
import org.fdt.internal.question.Question;
import org.fdt.jobs.row.Column;
import org.fdt.model.Instance;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * What a row is about.
 *
 * @param question nothing for a graph outside its formulation's class, on which no method is run
 * @param remark goes into the message of each of its rows
 * @param labels further columns, which say what it stands for: an orbit, or a graph
 */
public record Subject(
    String name, Optional<Question> question, String remark, Map<Column, Object> labels) {
  /** The method that settles a whole model. */
  public static final String WHOLE_MODEL_METHOD = "gap";

  public Subject(Question question, String remark) {
    this(question.name(), Optional.of(question), remark, Map.of());
  }

  /** The same with one more label. */
  Subject with(Column column, Object value) {
    Map<Column, Object> more = new TreeMap<>(labels);
    more.put(column, value);
    return new Subject(name, question, remark, more);
  }

  /** The columns that depend on the subject alone, its size among them. */
  public Map<Column, @Nullable Object> columns() {
    Map<Column, @Nullable Object> columns = new LinkedHashMap<>();
    question.ifPresent(
        asked -> {
          Problem problem = asked.meant().problem();
          columns.put(Column.SIZE, asked.size());
          columns.put(Column.MAXIMIZE, asked.hasCosts() ? asked.problem().maximizes() : null);
          columns.put(Column.VARIABLES, problem.variables());
          columns.put(Column.DRAWS, asked.draws());
          columns.put(
              Column.PROBLEM, asked.meant().tree().isPresent() ? "tap" : problem.type().label());
          columns.put(Column.CONSTRAINTS, problem.listedRows().map(List::size).orElse(null));
        });
    columns.putAll(labels);
    return columns;
  }

  /** The LP file of a model under a gap's worst costs, if there are any. */
  public static Optional<String> worstFile(Question question, Gap gap) {
    return gap.worstCosts()
        .map(costs -> InstanceFiles.toLp(question.underCosts(costs), gap.claim().orElseThrow()));
  }

  /** A digest of the point or the graph that a search has found, as its rows state it. */
  public String pointDigest() {
    if (labels.containsKey(Column.GRAPH6)) {
      return labels.get(Column.GRAPH6).toString();
    }
    Instance found = question.orElseThrow().meant();
    Support support = new Support(found.problem(), found.point().orElseThrow());
    String text =
        support.problem() instanceof MixedModel
            ? found.point().toString()
            : new Certificate(support.problem(), support.point(), Rational.ONE, List.of(), null)
                .toJson();
    return Seeds.fingerprint(text.getBytes(UTF_8));
  }
}

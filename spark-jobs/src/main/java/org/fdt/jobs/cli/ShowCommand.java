package org.fdt.jobs.cli;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.formats.text.Text;
import org.fdt.jobs.audit.StoredWitness;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.report.PointDrawing;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.RowSearch;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.text.ProofText;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Print an instance's certificate.")
final class ShowCommand extends Subcommand {
  @Mixin private StudyParameter study = new StudyParameter();

  @Parameters(index = "1", paramLabel = "INSTANCE", description = "The instance's name.")
  private String instance = "";

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "Default: the one with the least factor.")
  private @Nullable String method;

  @Option(
      names = "--experiment",
      paramLabel = "E",
      description = "The experiment, if several have the instance.")
  private @Nullable String experiment;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw a point on a graph, and its decomposition.")
  private @Nullable File svg;

  @Override
  int execute() throws IOException {
    HadoopStorage storage = storage();
    StudyFolder folder = study.folder(storage);
    Manifest manifest = folder.manifest();
    List<ResultRow> rows = RowSearch.of(folder, instance);
    if (rows.isEmpty()) {
      throw new InvalidInputException(folder + " has no instance " + Text.quote(instance));
    }
    ResultRow row =
        Collections.min(
            narrow(narrow(rows, Column.EXPERIMENT, experiment), Column.METHOD, method),
            Comparator.comparing((ResultRow one) -> one.factor().isEmpty())
                .thenComparing(one -> one.factor().orElse(Rational.ZERO))
                .thenComparing(one -> !one.flag(Column.GAP_IS_TIGHT))
                .thenComparing(one -> !one.has(Column.WITNESS))
                .thenComparing(ResultRow::title));
    String json = row.text(row.has(Column.CERTIFICATE) ? Column.CERTIFICATE : Column.WITNESS);
    if (json.isEmpty()) {
      throw new InvalidInputException(
          row.title()
              + " has no certificate: "
              + (row.has(Column.MODEL_GAP_EXACT)
                  ? "no point that was examined has worst costs"
                  : row.status() == Status.OK && !row.isSkipped()
                      ? "the method gives one solution, which is in the solution column"
                      : row.text(Column.STATUS) + ": " + row.text(Column.MESSAGE)));
    }
    Proof proof = Proof.fromJson(json);
    if (svg != null) {
      if (!(proof instanceof Certificate certificate)) {
        throw new InvalidInputException(row.title() + " has no decomposition to draw");
      }
      // It is drawn first, so that a refusal leaves an earlier file as it is.
      String drawing = PointDrawing.svg(instance, certificate);
      try (OutputFile file = new OutputFile(svg, "drawing", err())) {
        file.add(() -> Optional.of(drawing));
      }
    }
    if (!row.has(Column.CERTIFICATE)) {
      try {
        proof = StoredWitness.whole(proof, row, manifest, storage);
        json = proof.toJson();
      } catch (InvalidInputException e) {
        note("warning: the witness states only its support: " + e.getMessage());
      }
    }
    note(row.title() + ": " + ProofText.sentence(proof));
    out().println(json);
    return Exit.DONE;
  }

  private static List<ResultRow> narrow(
      List<ResultRow> rows, Column column, @Nullable String wanted) {
    return wanted == null
        ? rows
        : Names.lookUp(
            column.label(),
            wanted,
            rows.stream().collect(Collectors.groupingBy(row -> row.text(column))));
  }
}

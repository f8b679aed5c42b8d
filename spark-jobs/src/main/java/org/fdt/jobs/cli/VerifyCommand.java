package org.fdt.jobs.cli;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Verdict;
import org.fdt.internal.text.Text;
import org.fdt.jobs.audit.Findings;
import org.fdt.jobs.audit.Findings.Kind;
import org.fdt.jobs.audit.Verification;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.table.Headlines;
import org.fdt.jobs.table.Table;
import org.fdt.model.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "verify",
    description = "Check a study's rows, or a file of certificates, in exact arithmetic.")
final class VerifyCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "DIR|FILE",
      description = "A study's folder, or a file with one certificate or one on each line.")
  private String target = "";

  @Mixin private MasterOption master = new MasterOption();

  @Override
  int execute() throws IOException {
    File local = new File(target);
    if (local.exists() && !local.isDirectory()) {
      return verifyText(Text.read(local.toPath()));
    }
    HadoopStorage storage = storage();
    StudyFolder folder = new StudyFolder(storage, target);
    Path path = storage.resolve(target);
    if (!folder.files().exists(path) || folder.files().getFileStatus(path).isFile()) {
      return verifyText(storage.text(path, target));
    }
    try (Cluster cluster = cluster(storage, master)) {
      return report(Verification.run(folder, cluster));
    }
  }

  private int report(Findings findings) {
    findings.messages().forEach(message -> out().println(Table.printable(message)));
    if (findings.count(Kind.MISSING_ROWS) > 0) {
      out()
          .println(
              "The study is incomplete: it lacks "
                  + Headlines.count(findings.count(Kind.MISSING_ROWS), "row")
                  + ".");
    }
    String checked = "Checked " + Headlines.count(findings.count(Kind.ROWS), "row") + ": ";
    if (Stream.of(Kind.FALSE_ROWS, Kind.REPEATED_ROWS, Kind.DAMAGED_FILES)
        .anyMatch(kind -> findings.count(kind) > 0)) {
      out()
          .println(
              checked
                  + findings.count(Kind.FALSE_ROWS)
                  + " false, "
                  + findings.count(Kind.REPEATED_ROWS)
                  + " repeated, "
                  + Headlines.count(findings.count(Kind.DAMAGED_FILES), "damaged file")
                  + ".");
      return Exit.FALSE_CERTIFICATE;
    }
    if (findings.count(Kind.UNMATCHED_ROWS) > 0) {
      out()
          .println(
              checked
                  + "every proof holds, but "
                  + findings.count(Kind.UNMATCHED_ROWS)
                  + " could not be compared with their input.");
      return Exit.BAD_INPUT;
    }
    out()
        .println(
            checked
                + "all agree with their instances, and "
                + Headlines.count(findings.count(Kind.PROOFS), "proof")
                + " held.");
    return Exit.DONE;
  }

  private int verifyText(String text) {
    List<String> lines = text.lines().toList();
    boolean oneEach =
        lines.stream()
                .allMatch(
                    line -> line.isBlank() || (line.startsWith("{") && line.strip().endsWith("}")))
            && lines.stream().filter(line -> !line.isBlank()).count() > 1;
    List<String> documents = oneEach ? lines : List.of(text);
    int code = Exit.DONE;
    for (int i = 0; i < documents.size(); i++) {
      if (!oneEach || !documents.get(i).isBlank()) {
        code = Math.max(code, verify(oneEach ? target + ":" + (i + 1) : target, documents.get(i)));
      }
    }
    return code;
  }

  private int verify(String where, String json) {
    Proof proof;
    try {
      proof = Proof.fromJson(json);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          where + ": " + (json.isBlank() ? "the file is empty" : e.getMessage()), e);
    }
    if (Checker.check(proof) instanceof Verdict.Rejected rejected) {
      out().println(Table.printable(where + ": false: " + rejected.reason()));
      return Exit.FALSE_CERTIFICATE;
    }
    String claim =
        proof instanceof Certificate certificate
            ? "the gap at the point is "
                + (certificate.isTight() ? "exactly " : "at most ")
                + Headlines.factor(certificate.factor())
            : "the point's support holds no integer solution";
    out().println(Table.printable(where + ": proved: " + claim));
    return Exit.DONE;
  }
}

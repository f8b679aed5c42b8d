package org.fdt.jobs.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.fdt.Options;
import org.fdt.internal.formats.GapProofLines;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.ProofFile;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.internal.question.proofs.Judgement;
import org.fdt.jobs.text.ProofText;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Checks a file of certificates, or the proof of a whole gap.
 *
 * @param target the file's name in messages
 * @param model what the certificates must be about, if anything
 * @param timeLimit for each certificate or proof, if the user has given one
 */
record ProofCheck(
    String target, @Nullable InputFile model, InputOption input, @Nullable Duration timeLimit) {
  /**
   * What came of one certificate.
   *
   * @param line its number, or 0 if it is the whole file
   * @param reason what is proved, or why nothing is
   * @param code the exit code. Of several, the highest speaks for all.
   */
  record Outcome(int line, String verdict, String reason, int code) {}

  ProofCheck {
    if (model == null && input.optionForRules().isPresent()) {
      throw new InvalidInputException(
          input.optionForRules().get() + " needs --model, which it is about");
    }
  }

  Duration forEachCertificate() {
    return requireNonNullElse(timeLimit, Options.defaults().timeLimit());
  }

  /**
   * Reads and closes the file. Each certificate is checked when its outcome is asked for. There is
   * at least one.
   */
  Iterator<Outcome> run(InputStream file) {
    try (BufferedInputStream in = new BufferedInputStream(file)) {
      return run(GapProofLines.of(in).orElse(null), in);
    } catch (IOException e) {
      throw Text.unreadable(target, true, e);
    }
  }

  private Iterator<Outcome> run(@Nullable GapProofLines whole, InputStream in) throws IOException {
    ProblemFile models =
        model == null
            ? null
            : new ProblemFile(model.name(), model.toString(), model.text(), input.format());
    UserRules rules = model == null ? new UserRules(List.of(), List.of()) : input.rules(model);
    if (models != null && models.count() > 1) {
      if (whole != null) {
        throw new InvalidInputException(
            "%s has %s instances, and %s is about one".formatted(model, models.count(), target));
      }
      return ProofFile.lines(Text.bytes(target, in))
          .map(one -> judge(one, onLine(models, one.line(), rules)))
          .iterator();
    }
    Question only = models == null ? null : question(models, 0, rules);
    if (whole != null) {
      Budget budget = timeLimit == null ? Budget.unlimited() : Budget.of(timeLimit);
      return List.of(outcome(0, Judgement.ofGap(whole, only, ProofText::theorem, budget)))
          .iterator();
    }
    return ProofFile.documents(Text.bytes(target, in)).map(one -> judge(one, only)).iterator();
  }

  private static Question question(ProblemFile models, int index, UserRules rules) {
    Question question = ParsedFile.of(models, index, rules).question();
    if (question.isMixed()) {
      question.definition();
    }
    return question;
  }

  private Outcome judge(ProofFile.Document document, @Nullable Question about) {
    return outcome(
        document.line(),
        Judgement.of(document.json(), about, ProofText::sentence, Budget.of(forEachCertificate())));
  }

  private static Outcome outcome(int line, Judgement judgement) {
    return new Outcome(
        line,
        judgement.kind().name().toLowerCase(Locale.ROOT),
        judgement.reason(),
        exitCode(judgement.kind()));
  }

  private Question onLine(ProblemFile models, int line, UserRules rules) {
    if (line < 1 || line > models.count()) {
      throw new InvalidInputException(
          "%s has %s instances, so %s needs the proof of each on the line of its number"
              .formatted(model, models.count(), target));
    }
    return question(models, line - 1, rules);
  }

  private static int exitCode(Judgement.Kind kind) {
    return switch (kind) {
      case PROVED -> Exit.DONE;
      case UNDECIDED -> Exit.UNDECIDED;
      case REFUSED -> Exit.BAD_INPUT;
      case FALSE -> Exit.FALSE_CERTIFICATE;
    };
  }
}

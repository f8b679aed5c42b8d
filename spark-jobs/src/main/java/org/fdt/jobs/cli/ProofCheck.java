package org.fdt.jobs.cli;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.ProofFile;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.internal.question.proofs.Judgement;
import org.fdt.jobs.text.ProofText;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Checks a file of certificates.
 *
 * @param target the file's name in messages
 * @param model what the certificates must be about, if anything
 * @param timeLimit for each certificate
 */
record ProofCheck(String target, @Nullable InputFile model, InputOption input, Duration timeLimit) {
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
          input.optionForRules().get() + " needs --model, whose variables the rules name");
    }
  }

  /** Each certificate is checked when its outcome is asked for. There is at least one. */
  Iterator<Outcome> run(byte[] content) {
    ProblemFile models =
        model == null
            ? null
            : new ProblemFile(
                model.name(), model.toString(), model.text(), FormatOption.parse(input.format()));
    UserRules rules = model == null ? new UserRules(List.of(), List.of()) : input.rules(model);
    if (models != null && models.count() > 1) {
      return ProofFile.lines(content)
          .map(one -> judge(one, onLine(models, one.line(), rules)))
          .iterator();
    }
    Question only = models == null ? null : question(models, 0, rules);
    return ProofFile.documents(content).map(one -> judge(one, only)).iterator();
  }

  private static Question question(ProblemFile models, int index, UserRules rules) {
    Question question = ParsedFile.of(models, index, rules).question();
    if (question.isMixed()) {
      question.definition();
    }
    return question;
  }

  private Outcome judge(ProofFile.Document document, @Nullable Question about) {
    Judgement judgement =
        Judgement.of(document.json(), about, ProofText::sentence, Budget.of(timeLimit));
    return new Outcome(
        document.line(),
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

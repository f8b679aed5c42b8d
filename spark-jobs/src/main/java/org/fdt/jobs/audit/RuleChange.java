package org.fdt.jobs.audit;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.command.ProgramFailure;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.plan.Listing;
import org.fdt.jobs.plan.Planner;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.Rounds;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;

/** Lets an experiment change its rules for the costs only where that changes no stored question. */
public record RuleChange(
    StudyFolder folder, Cluster cluster, Supplier<VerificationProgress> progress)
    implements Planner.RuleCheck {
  @Override
  public void requireSameQuestions(Manifest.Entry stored, Experiment configured)
      throws IOException {
    Optional<String> difference = difference(stored, configured);
    if (difference.isEmpty()) {
      return;
    }
    List<String> own = stored.experiment().rules();
    List<String> shorter = own.stream().filter(rule -> !rule.equals(CostRules.LITERAL)).toList();
    boolean shorterWillDo =
        !shorter.equals(own)
            && !shorter.equals(configured.rules())
            && difference(stored, configured.over(shorter)).isEmpty();
    List<String> needed = shorterWillDo ? shorter : own;
    throw new InvalidInputException(
        "experiment %s has %s, and its stored rows answer another question for %s. To carry on with them, %s. For the new question, give the experiment a new name, or use another --out folder"
            .formatted(
                configured.name(),
                configured.rules().isEmpty() ? "no over" : line(configured.rules()),
                difference.get(),
                needed.isEmpty() ? "remove over" : "give it the line " + line(needed)));
  }

  private static String line(List<String> rules) {
    return rules.stream()
        .map(rule -> rule.matches("\\w+") ? rule : Json.write(rule))
        .collect(joining(", ", "over = [", "]"));
  }

  /** An instance whose question is not known to stay the same. Only the config's command is run. */
  private Optional<String> difference(Manifest.Entry stored, Experiment configured)
      throws IOException {
    long seed = folder.manifest().seed();
    Ledger ledger = Ledger.read(folder);
    Manifest.Entry located = new Listing(stored, seed, folder, cluster).located();
    Set<String> answered = ledger.answeredBlocks(configured.name());
    for (Rounds.Home home : Rounds.Home.of(folder, stored.experiment(), located.plan())) {
      List<Manifest.Counted> found = home.blocks(home.read());
      // Its points are stored, and no row tells which question they were found for.
      if (!found.isEmpty()
          && found.stream().noneMatch(one -> answered.contains(one.block().key()))) {
        return Optional.of(home.input());
      }
    }
    return RowJob.ofOne(
            new RebuiltSubjects.Origin(configured.forSolving(), seed, located.blocks(), false),
            limit -> new SameQuestion(stored.experiment().rules(), limit),
            folder,
            ledger,
            cluster,
            progress)
        .first(Kind.UNMATCHED_ROWS);
  }

  private record SameQuestion(List<String> storedRules, Duration limit) implements RowJob.Test {
    @Override
    public void apply(ResultRow row, String file, RebuiltSubjects rebuilt, AuditLog log) {
      try {
        if (rebuilt.knows(row)
            && row.status().isAnswer()
            && log.count(Kind.UNMATCHED_ROWS) == 0
            && !isSame(row, rebuilt)) {
          log.add(Kind.UNMATCHED_ROWS, row.text(Column.INSTANCE));
        }
      } catch (ProgramFailure e) {
        throw new InvalidInputException(
            "the stored row "
                + row.title()
                + " cannot be compared with its model: "
                + e.getMessage(),
            e);
      }
    }

    private boolean isSame(ResultRow row, RebuiltSubjects rebuilt) {
      Optional<List<Object>> answered;
      try {
        answered =
            rebuilt
                .over(storedRules)
                .subject(row, Budget.of(limit))
                .question()
                .map(Question::identity);
      } catch (InvalidInputException e) {
        // The input has changed, which the plan goes on to refuse, or a heuristic's model has no
        // gap.
        return true;
      } catch (FalseRow | UncheckedIOException | Budget.Exhausted e) {
        return false;
      }
      try {
        return answered.equals(
            rebuilt.subject(row, Budget.of(limit)).question().map(Question::identity));
      } catch (FalseRow | InvalidInputException | Budget.Exhausted e) {
        return false;
      }
    }
  }
}

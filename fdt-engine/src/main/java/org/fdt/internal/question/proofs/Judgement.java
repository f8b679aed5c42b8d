package org.fdt.internal.question.proofs;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdt.certificate.Checker;
import org.fdt.certificate.GapChecker;
import org.fdt.certificate.GapProof;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Verdict;
import org.fdt.certificate.Witness;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.ProblemType;
import org.jspecify.annotations.Nullable;

/**
 * What came of checking one proof's text.
 *
 * @param reason what is proved, or why nothing is
 */
public record Judgement(Kind kind, String reason) {
  /** The kinds. Of several, the one that comes last here speaks for all. */
  public enum Kind {
    PROVED,
    UNDECIDED,
    REFUSED,
    FALSE
  }

  /**
   * Reads and checks a proof.
   *
   * @param about the question that it must be about, if any
   * @param words says what a proof shows
   */
  public static Judgement of(
      String json, @Nullable Question about, Function<Proof, String> words, Budget budget) {
    if (json.isBlank()) {
      return new Judgement(Kind.REFUSED, "it is empty");
    }
    return guarded(
        () -> {
          Proof read = Proof.fromJson(json, budget);
          Optional<String> mismatch =
              about == null ? Optional.empty() : Placement.mismatch(about, read);
          Optional<Proof> whole =
              about == null ? Optional.of(read) : Placement.about(under(read, about), read, budget);
          return mismatch.isPresent() || whole.isEmpty()
              ? new Judgement(
                  Kind.FALSE, "it is about " + mismatch.orElse(Placement.ANOTHER_PROBLEM))
              : check(whole.get(), words, budget);
        });
  }

  /** The same for the lines of a proof of a whole model's gap. */
  public static Judgement ofGap(
      Iterator<String> lines,
      @Nullable Question about,
      Function<GapProof, String> words,
      Budget budget) {
    return guarded(
        () -> {
          GapProof first = GapProof.fromJson(lines.next(), budget);
          return Optional.ofNullable(about)
              .flatMap(
                  question -> Placement.mismatch(question, first.problem(), first.derivation()))
              .map(other -> new Judgement(Kind.FALSE, "it is about " + other))
              .orElseGet(
                  () -> of(GapChecker.decide(first, lines, budget), () -> words.apply(first)));
        });
  }

  private static Judgement guarded(Supplier<Judgement> check) {
    try {
      return check.get();
    } catch (InvalidInputException e) {
      return new Judgement(Kind.REFUSED, String.valueOf(e.getMessage()));
    } catch (Budget.Exhausted e) {
      return new Judgement(Kind.UNDECIDED, "nothing proved within the time limit");
    } catch (OutOfMemoryError e) {
      return new Judgement(Kind.UNDECIDED, "nothing proved within the memory that Java has");
    }
  }

  /** A file with a graph does not say which problem is meant, so the proof does. */
  private static Instance under(Proof proof, Question about) {
    ProblemType type = proof.problem().type();
    return type.isOnGraph() && about.problem().type().isOnGraph() ? about.as(type) : about.meant();
  }

  private static Judgement check(Proof proof, Function<Proof, String> words, Budget budget) {
    if (proof instanceof Witness witness) {
      Set<String> names = new HashSet<>(witness.problem().names());
      Optional<String> unknown =
          witness.unitCosts().stream().filter(name -> !names.contains(name)).findFirst();
      if (unknown.isPresent()) {
        return new Judgement(
            Kind.REFUSED,
            "\"unitCosts\" names "
                + Text.quote(unknown.get())
                + ", which is no variable of the problem"
                + (witness.solution() == null
                    ? "; a witness that states only its support is checked with --model FILE"
                    : ""));
      }
    }
    return of(Checker.decide(proof, budget), () -> words.apply(proof));
  }

  private static Judgement of(Verdict verdict, Supplier<String> words) {
    if (verdict instanceof Verdict.Rejected rejected) {
      return new Judgement(Kind.FALSE, rejected.reason());
    }
    return verdict instanceof Verdict.Undecided undecided
        ? new Judgement(Kind.UNDECIDED, undecided.reason())
        : new Judgement(Kind.PROVED, words.get());
  }
}

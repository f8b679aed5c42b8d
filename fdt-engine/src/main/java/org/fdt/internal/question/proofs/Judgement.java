package org.fdt.internal.question.proofs;

import java.util.Optional;
import java.util.function.Function;
import org.fdt.certificate.Checker;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.MixedChecker;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Verdict;
import org.fdt.certificate.Witness;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.ProblemType;
import org.jspecify.annotations.Nullable;

/**
 * What came of checking one proof's text.
 *
 * @param reason why it is not proved; empty if it is
 * @param proof what was read, if it is of a first format
 * @param mixed what was read, if it is {@code fdt-certificate/2}
 */
public record Judgement(
    Kind kind, String reason, @Nullable Proof proof, @Nullable MixedCertificate mixed) {
  private Judgement(Kind kind, String reason, @Nullable Proof proof) {
    this(kind, reason, proof, null);
  }

  public static final String ANOTHER_PROBLEM = "it is about another problem";

  /** The kinds. Of several, the one that comes last here speaks for all. */
  public enum Kind {
    PROVED,
    UNDECIDED,
    REFUSED,
    FALSE
  }

  /** Reads and checks a proof that stands alone. */
  public static Judgement of(String json, Budget budget) {
    return read(json, budget, proof -> check(proof, budget), mixed -> Optional.empty());
  }

  /**
   * Reads and checks a proof that must be about a user's model.
   *
   * @param plain the model as the first formats state it, if they can
   * @param mismatch tells how a certificate of the second format is about something else
   */
  public static Judgement of(
      String json,
      @Nullable Instance plain,
      Function<MixedCertificate, Optional<String>> mismatch,
      Budget budget) {
    return read(
        json,
        budget,
        proof ->
            Optional.ofNullable(plain)
                .flatMap(instance -> Placement.about(under(proof, instance), proof, budget))
                .map(whole -> check(whole, budget))
                .orElseGet(() -> new Judgement(Kind.FALSE, ANOTHER_PROBLEM, proof)),
        mismatch);
  }

  /** The same for a proof that must be about the instance. */
  public static Judgement of(String json, Instance instance, Budget budget) {
    return of(json, instance, mixed -> Optional.of(ANOTHER_PROBLEM), budget);
  }

  /** A file with a graph does not say which problem is meant, so the proof does. */
  private static Instance under(Proof proof, Instance instance) {
    ProblemType type = proof.problem().type();
    return type.isOnGraph() && instance.problem().type().isOnGraph() ? instance.as(type) : instance;
  }

  private static Judgement read(
      String json,
      Budget budget,
      Function<Proof, Judgement> check,
      Function<MixedCertificate, Optional<String>> mismatch) {
    try {
      return json.isBlank()
          ? new Judgement(Kind.REFUSED, "it is empty", null)
          : MixedCertificate.fromJson(json, budget)
              .map(
                  mixed ->
                      of(
                          mismatch
                              .apply(mixed)
                              .<Verdict>map(Verdict.Rejected::new)
                              .orElseGet(() -> MixedChecker.decide(mixed, budget)),
                          null,
                          mixed))
              .orElseGet(() -> check.apply(Proof.fromJson(json, budget)));
    } catch (InvalidInputException e) {
      return new Judgement(Kind.REFUSED, String.valueOf(e.getMessage()), null);
    } catch (Budget.Exhausted e) {
      return new Judgement(Kind.UNDECIDED, "nothing proved within the time limit", null);
    } catch (OutOfMemoryError e) {
      return new Judgement(Kind.UNDECIDED, "nothing proved within the memory that Java has", null);
    }
  }

  private static Judgement check(Proof proof, Budget budget) {
    if (proof instanceof Witness witness) {
      Optional<String> unknown = witness.unknownName();
      if (unknown.isPresent()) {
        return new Judgement(
            Kind.REFUSED,
            "\"unitCosts\" names "
                + Text.quote(unknown.get())
                + ", which is no variable of the problem"
                + (witness.solution().isEmpty()
                    ? "; a witness that states only its support is checked with --model FILE"
                    : ""),
            proof);
      }
    }
    return of(Checker.decide(proof, budget), proof, null);
  }

  private static Judgement of(
      Verdict verdict, @Nullable Proof proof, @Nullable MixedCertificate mixed) {
    if (verdict instanceof Verdict.Rejected rejected) {
      return new Judgement(Kind.FALSE, rejected.reason(), proof, mixed);
    }
    return verdict instanceof Verdict.Undecided undecided
        ? new Judgement(Kind.UNDECIDED, undecided.reason(), proof, mixed)
        : new Judgement(Kind.PROVED, "", proof, mixed);
  }
}

package org.fdt.internal.question.proofs;

import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Instance;

/** Judges a proof's text as {@code verify} does. */
public final class JavaChecker {
  private JavaChecker() {}

  public static Judgement check(String json, Budget budget) {
    return Judgement.of(json, null, proof -> "", budget);
  }

  public static Judgement check(String json, Instance about, Budget budget) {
    return Judgement.of(json, Question.of(about), proof -> "", budget);
  }
}

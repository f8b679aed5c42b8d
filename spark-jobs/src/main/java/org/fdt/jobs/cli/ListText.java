package org.fdt.jobs.cli;

import java.util.Optional;
import org.fdt.Result;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Rational;

/** What the results at the points of someone's list come to. */
final class ListText {
  private long points;
  private long certified;
  private long tight;
  private boolean isUnbounded;
  private Rational largest = Rational.ZERO;

  void add(Result result) {
    Optional<Rational> factor = result.factor();
    points++;
    certified += factor.isPresent() ? 1 : 0;
    tight += result.isTight() ? 1 : 0;
    isUnbounded |= result.witness().isPresent();
    largest = largest.max(factor.orElse(largest));
  }

  void addUnanswered() {
    points++;
  }

  String conclusion() {
    String list = "the list's " + Phrases.count(points, "point");
    if (isUnbounded) {
      return "The model's gap is infinite, as a witness among " + list + " proves.";
    }
    if (certified < points) {
      return "Of " + list + ", " + certified + " have a factor.";
    }
    return "Over %s the largest %s is %s. That is not the model's gap, unless the list is complete."
        .formatted(
            list, tight == points ? "exact gap at a point" : "factor", Phrases.factor(largest));
  }
}

package org.fdt.spi;

import java.util.List;
import org.fdt.certificate.Certificate;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** What a method found. All of it is a claim until the engine has checked it. */
public sealed interface Answer {
  /**
   * A decomposition of the attempt's point, on its support.
   *
   * @param others more solutions on the support, which compete with the terms for the best cost
   */
  record Decomposed(Certificate certificate, List<List<Rational>> others) implements Answer {}

  /** One integer solution of the whole problem. */
  record Solved(List<Rational> solution) implements Answer {}

  /**
   * Evidence of an infinite gap.
   *
   * @param point a point of the whole relaxation on whose support there is no integer solution
   * @param rest what the method found in spite of that
   */
  record DeadEnd(List<Rational> point, @Nullable Answer rest) implements Answer {}

  /** A heuristic ended with nothing. That says nothing about the instance. */
  record GaveUp(String reason) implements Answer {}

  /**
   * What FDT's own methods have already given to the checker. No other implementation is accepted.
   */
  non-sealed interface Checked extends Answer {}

  /** Another answer, with a remark for the {@code message} column. */
  record Remarked(Answer answer, String remark) implements Answer {}
}

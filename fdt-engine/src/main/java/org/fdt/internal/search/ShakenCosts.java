package org.fdt.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Rational;

/**
 * The costs that lead a search from one extreme point to the next. The next is the LP optimum for
 * the worst costs of this one, shaken a little. Costs are passed on as multiples of their mean.
 */
public final class ShakenCosts {
  /** The LP's costs are whole numbers of about this size. */
  private static final int UNIT = 1000;

  /** What a variable is given that the point leaves out for its cost. */
  private static final double DEAR = 2;

  private static final double LEAST_NOISE = 0.02;

  private ShakenCosts() {}

  /**
   * Costs for the LP: the carried ones, drawn some way towards equal ones, and with noise that
   * breaks their ties.
   */
  public static List<Rational> shaken(
      GapDefinition definition, IntToDoubleFunction carried, Random random) {
    if (definition.isOwn()) {
      return definition.model().costs();
    }
    double levelling = random.nextDouble();
    double noise = LEAST_NOISE + StrictMath.pow(random.nextDouble(), 4);
    List<Rational> shaken = new ArrayList<>();
    for (int i = 0; i < definition.variables(); i++) {
      double cost =
          levelling
              + (1 - levelling) * carried.applyAsDouble(i)
              + noise * (random.nextDouble() - 0.5);
      shaken.add(Rational.of(definition.isCosted(i) ? Math.max(1, Math.round(UNIT * cost)) : 0));
    }
    return shaken;
  }

  /** A point's worst costs, as multiples of their mean there. They are all 1 if that is 0. */
  public static double[] carried(GapDefinition definition, List<Rational> point, double[] worst) {
    double paid = 0;
    double mass = 0;
    for (int i : definition.costed()) {
      double value = point.get(i).doubleValue();
      paid += value > 0 ? value * worst[i] : 0;
      mass += value;
    }
    double[] carried = new double[worst.length];
    for (int i = 0; i < worst.length; i++) {
      carried[i] = paid <= 0 ? 1 : Double.isInfinite(worst[i]) ? DEAR : worst[i] * mass / paid;
    }
    return carried;
  }
}

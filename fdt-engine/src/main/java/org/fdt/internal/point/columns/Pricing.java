package org.fdt.internal.point.columns;

import java.util.List;
import java.util.Optional;
import org.fdt.model.Rational;
import org.fdt.spi.Answer;
import org.jspecify.annotations.Nullable;

/** Finds a support's cheap solutions under changing prices. */
public interface Pricing extends ColumnSource, AutoCloseable {
  /**
   * Where that pays, fills the empty master LP with solutions that are had cheaply, and solves it.
   *
   * @param hasTarget whether column generation may stop short of the optimum
   */
  default void seed(MasterLp master, boolean hasTarget) {}

  /** A solution that costs less than the limit, if there is one. */
  Optional<List<Rational>> cheaperThan(double[] prices, double limit);

  /** If the latest solution comes again, rounding has stalled the LP. */
  @Override
  default boolean addColumns(MasterLp master) {
    List<List<Rational>> known = master.solutions();
    Optional<List<Rational>> found =
        cheaperThan(master.prices(), master.limit())
            .filter(one -> known.isEmpty() || !known.get(known.size() - 1).equals(one));
    found.ifPresent(master::add);
    return found.isPresent();
  }

  /**
   * The same as {@link #cheaperThan}, but it may miss one where a thorough search would take long.
   */
  default Optional<List<Rational>> hastilyCheaperThan(double[] prices, double limit) {
    return cheaperThan(prices, limit);
  }

  /**
   * A cheap solution that resembles one of a neighbouring point, if the problem can tell what
   * resembles what.
   */
  default Optional<List<Rational>> resembling(List<Rational> foreign, double[] prices) {
    return Optional.empty();
  }

  /** The method's answer, given what column generation found, with anything else that was met. */
  default Answer conclude(@Nullable Answer found) {
    return found != null ? found : new Answer.GaveUp("no solution was found on the support");
  }

  @Override
  default void close() {}
}

package org.fdt.spi;

import java.util.Optional;
import java.util.Random;
import org.fdt.certificate.Certificate;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.model.Support;

/** One run of a method on an instance. The engine implements this. */
public interface Attempt {
  Instance instance();

  /** The point to decompose, on its support: the instance's own, or the exact LP optimum. */
  Support support();

  /** Seeded by the study's seed, the instance's content and the method's name. */
  Random random();

  Budget budget();

  /** A factor that is good enough, if the user set one. */
  Optional<Rational> target();

  /**
   * Checks a certificate within the budget. A method that can fall back on a weaker answer asks
   * here; an accepted certificate is not checked a second time.
   *
   * @throws Budget.Exhausted if the search behind worst costs runs out of time
   */
  boolean proves(Certificate certificate);
}

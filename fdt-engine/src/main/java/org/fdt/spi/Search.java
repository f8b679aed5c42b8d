package org.fdt.spi;

import org.fdt.certificate.Certificate;
import org.fdt.model.Instance;
import org.fdt.model.Rational;

/**
 * The problem that an experiment searches. Its instances are what long searches find, and are too
 * dear to build twice. So each is stored at once, and is checked from its certificate.
 */
public interface Search {
  /** The method that proves a record, which each such experiment must have. */
  String PROVING_METHOD = "exact";

  /**
   * The value above which a gap would be news.
   *
   * @param name what the literature knows it as, such as "conjectured limit"
   */
  record Landmark(Rational gap, String name) {}

  /** The name in configs and in the {@code problem} column. */
  String label();

  /** What a size counts, in the plural. */
  String unit();

  Landmark landmark();

  /**
   * The instance that a certificate is about, with its size worked out afresh.
   *
   * @throws org.fdt.model.InvalidInputException with the reason, if it is no instance of this
   *     problem
   */
  Instance instanceOf(String name, Certificate certificate);

  /** The extension of {@link #worstFile}, without the dot. */
  String extension();

  /** The text of a file that holds the instance of a tight certificate under its worst costs. */
  String worstFile(String name, Certificate certificate);
}

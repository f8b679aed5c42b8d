package org.fdt.jobs.digest;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The count, mean and range of some numbers. */
public final class Statistics implements Serializable {

  private long count;
  private long zeros;
  private double sum;
  private double least;
  private double most;

  Statistics() {}

  void add(double value) {
    absorb(1, value == 0 ? 1 : 0, value, value, value);
  }

  void merge(Statistics other) {
    if (other.count > 0) {
      absorb(other.count, other.zeros, other.sum, other.least, other.most);
    }
  }

  private void absorb(long more, long moreZeros, double moreSum, double low, double high) {
    least = count == 0 ? low : Math.min(least, low);
    most = count == 0 ? high : Math.max(most, high);
    count += more;
    zeros += moreZeros;
    sum += moreSum;
  }

  public long count() {
    return count;
  }

  public long zeros() {
    return zeros;
  }

  public @Nullable Double mean() {
    return count == 0 ? null : sum / (double) count;
  }

  public @Nullable Double most() {
    return count == 0 ? null : most;
  }

  /** The one value, if all are the same. */
  public @Nullable Long constant() {
    return count == 0 || least != most ? null : (long) most;
  }
}

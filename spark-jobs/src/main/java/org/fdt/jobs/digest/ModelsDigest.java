package org.fdt.jobs.digest;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fdt.Gap;
import org.fdt.jobs.spark.StoredRow;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** One experiment's rows on whole models. */
public final class ModelsDigest implements Serializable {
  private static final int RANKED = 200;

  /** The worst ones. */
  public final NavigableSet<RankedModel> ranking = new TreeSet<>();

  public final SortedMap<Integer, Size> sizes = new TreeMap<>();

  /** The models of one size. */
  public static final class Size implements Serializable {
    private long models;
    private long unsettled;
    private long integral;
    private long attaining;
    private @Nullable RankedModel worst;

    Size() {}

    private Size(RankedModel model) {
      models = 1;
      unsettled = model.status() == Gap.Kind.LOWER_BOUND ? 1 : 0;
      integral = model.status() == Gap.Kind.EXACT && Rational.ONE.equals(model.gap()) ? 1 : 0;
      attaining = 1;
      worst = model;
    }

    private Size merge(Size other) {
      models += other.models;
      unsettled += other.unsettled;
      integral += other.integral;
      boolean isWorse = other.worst().compareTo(worst()) < 0;
      attaining =
          other.worst().tiesWith(worst())
              ? attaining + other.attaining
              : isWorse ? other.attaining : attaining;
      worst = isWorse ? other.worst : worst;
      return this;
    }

    /** How many have an answer. */
    public long models() {
      return models;
    }

    /** How many of those have more than a lower bound. */
    public long settled() {
      return models - unsettled;
    }

    /** How many are proved to have the gap 1. */
    public long integral() {
      return integral;
    }

    public RankedModel worst() {
      return requireNonNull(worst);
    }

    /** How many have the worst one's gap or bound. */
    public long attaining() {
      return attaining;
    }
  }

  ModelsDigest() {}

  void add(StoredRow stored) {
    RankedModel model = RankedModel.of(stored);

    Digest.keep(ranking, model, RANKED);
    sizes.merge(model.size(), new Size(model), Size::merge);
  }

  void merge(ModelsDigest other) {

    other.ranking.forEach(model -> Digest.keep(ranking, model, RANKED));
    other.sizes.forEach((size, models) -> sizes.merge(size, models, Size::merge));
  }

  public long models() {
    return sizes.values().stream().mapToLong(Size::models).sum();
  }

  public long settled() {
    return sizes.values().stream().mapToLong(Size::settled).sum();
  }
}

package org.fdt.jobs.digest;

import org.fdt.Gap;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What the rows prove of one model's gap.
 *
 * @param isList whether the points are someone's list, and not the model's own extreme points
 * @param gap the gap or a lower bound on it, as the status says
 * @param atMost an upper bound, if every extreme point has a factor and the gap is not exact
 * @param certified how many of the points have a factor
 * @param worst the instance that proves the gap or its lower bound
 */
public record ModelGap(
    String file,
    boolean isList,
    Gap.Kind status,
    @Nullable Rational gap,
    @Nullable Rational atMost,
    long points,
    long certified,
    @Nullable String worst) {}

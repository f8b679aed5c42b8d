package org.fdt.jobs.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the latest sweep found when it asked the user's code for the models of an experiment's rows
 * again. Commands that run no code go by this.
 *
 * @param sizes those at which every row is about the model that the code gave
 * @param stale a row that is not, and why
 * @param labelled a graph whose model changes when its vertices get other numbers
 */
public record Recheck(List<Integer> sizes, @Nullable String stale, @Nullable String labelled) {}

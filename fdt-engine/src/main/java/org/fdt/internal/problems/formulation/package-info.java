/**
 * Turns what a file holds into an instance: a graph into a model, and a model into a binary
 * program. It also holds the search space of a formulation's graphs.
 */
@NullMarked
package org.fdt.internal.problems.formulation;

import org.jspecify.annotations.NullMarked;

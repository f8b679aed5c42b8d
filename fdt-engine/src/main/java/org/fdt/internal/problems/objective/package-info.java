/**
 * Works out what a model's objective asks for: it replaces definitions, undoes a negation, and
 * tests the signs. It knows nothing of the rules for costs.
 */
@NullMarked
package org.fdt.internal.problems.objective;

import org.jspecify.annotations.NullMarked;

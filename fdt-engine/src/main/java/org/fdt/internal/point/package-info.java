/**
 * One method's run on one question, and the check of its answer. A problem gives its own parts as a
 * domain.
 */
@NullMarked
package org.fdt.internal.point;

import org.jspecify.annotations.NullMarked;

/**
 * Branch and bound on any model. Floating point finds solutions, and exact arithmetic proves that
 * there are no better ones.
 */
@NullMarked
package org.fdt.internal.point.branchandbound;

import org.jspecify.annotations.NullMarked;

/** 2EC: its branching, its pricing and its search space. */
@NullMarked
package org.fdt.internal.problems.twoec;

import org.jspecify.annotations.NullMarked;

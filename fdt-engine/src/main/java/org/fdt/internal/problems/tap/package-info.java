/** What tree augmentation has beyond any binary program: its heuristic and its search space. */
@NullMarked
package org.fdt.internal.problems.tap;

import org.jspecify.annotations.NullMarked;

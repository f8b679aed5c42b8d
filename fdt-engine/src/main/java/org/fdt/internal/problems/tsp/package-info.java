/** The metric TSP: pricing over tours, shortcuts, tour files and its search space. */
@NullMarked
package org.fdt.internal.problems.tsp;

import org.jspecify.annotations.NullMarked;

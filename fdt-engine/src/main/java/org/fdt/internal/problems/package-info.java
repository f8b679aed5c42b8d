/** The one place that knows every problem. Each problem has a package below this one. */
@NullMarked
package org.fdt.internal.problems;

import org.jspecify.annotations.NullMarked;

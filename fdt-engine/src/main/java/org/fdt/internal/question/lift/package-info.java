/** The rounds of Sherali and Adams, which make a model's relaxation tighter. */
@NullMarked
package org.fdt.internal.question.lift;

import org.jspecify.annotations.NullMarked;

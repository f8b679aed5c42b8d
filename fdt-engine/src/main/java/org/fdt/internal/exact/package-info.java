/** From floating-point optima to rational ones. Uses the model, certificates and the solvers. */
@NullMarked
package org.fdt.internal.exact;

import org.jspecify.annotations.NullMarked;

/** Holds code to a time limit that it does not keep by itself. */
@NullMarked
package org.fdt.internal.watch;

import org.jspecify.annotations.NullMarked;

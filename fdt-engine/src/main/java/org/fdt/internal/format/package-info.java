/** Readers of the field's file formats. Uses the model, the checker and the text package. */
@NullMarked
package org.fdt.internal.format;

import org.jspecify.annotations.NullMarked;

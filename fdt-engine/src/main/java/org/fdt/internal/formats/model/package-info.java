/** Readers of models and of their points, and the writer of LP files. */
@NullMarked
package org.fdt.internal.formats.model;

import org.jspecify.annotations.NullMarked;

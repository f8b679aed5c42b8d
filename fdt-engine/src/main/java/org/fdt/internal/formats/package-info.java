/** Tells a file's format, and reads what it holds. Knows no problem. */
@NullMarked
package org.fdt.internal.formats;

import org.jspecify.annotations.NullMarked;

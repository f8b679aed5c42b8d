/** Edge lists as tables: their separator, first line and columns, told from the whole file. */
@NullMarked
package org.fdt.internal.formats.edgelist;

import org.jspecify.annotations.NullMarked;

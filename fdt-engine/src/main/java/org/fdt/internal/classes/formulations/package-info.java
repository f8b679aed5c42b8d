/** The formulations that come with FDT. */
@NullMarked
package org.fdt.internal.classes.formulations;

import org.jspecify.annotations.NullMarked;

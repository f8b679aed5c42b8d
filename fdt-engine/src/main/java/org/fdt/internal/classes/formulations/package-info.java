/** The formulations that come with FDT. They use only the public packages, as a user's would. */
@NullMarked
package org.fdt.internal.classes.formulations;

import org.jspecify.annotations.NullMarked;

/** The built-in families of instances. */
@NullMarked
package org.fdt.internal.families;

import org.jspecify.annotations.NullMarked;

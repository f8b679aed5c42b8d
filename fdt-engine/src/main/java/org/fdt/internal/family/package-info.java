/** The built-in families of instances. Uses the formats, and an LP to tell fractional draws. */
@NullMarked
package org.fdt.internal.family;

import org.jspecify.annotations.NullMarked;

/** The built-in methods: each ties one algorithm to the method interface. Uses the algorithms. */
@NullMarked
package org.fdt.internal.methods;

import org.jspecify.annotations.NullMarked;

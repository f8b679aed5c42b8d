/** The library's entry point: run a method on an instance and get a checked result. */
@NullMarked
package org.fdt;

import org.jspecify.annotations.NullMarked;

/**
 * The registry of methods, families and formulations. All other internal code is in the packages
 * below this one.
 */
@NullMarked
package org.fdt.internal;

import org.jspecify.annotations.NullMarked;

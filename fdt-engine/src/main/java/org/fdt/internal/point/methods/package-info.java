/**
 * The methods that work on any problem, through its domain. Others are in their problem's package.
 */
@NullMarked
package org.fdt.internal.point.methods;

import org.jspecify.annotations.NullMarked;

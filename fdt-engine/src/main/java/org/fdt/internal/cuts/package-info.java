/** The inequality that a model's relaxation misses, its proof and its symmetric images. */
@NullMarked
package org.fdt.internal.cuts;

import org.jspecify.annotations.NullMarked;

/**
 * Speed measurements, and the baseline that they are taken against. Nothing else depends on this.
 */
@NullMarked
package org.fdt.bench;

import org.jspecify.annotations.NullMarked;

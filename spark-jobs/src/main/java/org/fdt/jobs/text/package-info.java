/** How numbers, times and proofs are worded in every output. */
@NullMarked
package org.fdt.jobs.text;

import org.jspecify.annotations.NullMarked;

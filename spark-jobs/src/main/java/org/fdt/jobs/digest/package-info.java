/**
 * Boils a study's rows down to a summary of bounded size. Digests merge, so executors make them and
 * the driver never sees the rows.
 */
@NullMarked
package org.fdt.jobs.digest;

import org.jspecify.annotations.NullMarked;

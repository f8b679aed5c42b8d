/** Spark jobs that question stored rows: whether they are true, and how two studies differ. */
@NullMarked
package org.fdt.jobs.audit;

import org.jspecify.annotations.NullMarked;

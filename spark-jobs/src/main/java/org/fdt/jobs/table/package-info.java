/** Makes tables and sentences from a summary, and writes them as text, CSV, LaTeX and Parquet. */
@NullMarked
package org.fdt.jobs.table;

import org.jspecify.annotations.NullMarked;

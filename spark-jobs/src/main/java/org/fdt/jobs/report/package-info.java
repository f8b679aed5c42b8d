/** The HTML report and its figures, made from the summary alone. Uses no Spark. */
@NullMarked
package org.fdt.jobs.report;

import org.jspecify.annotations.NullMarked;

/** Users' text, and how numbers, times and claims are worded in every output. */
@NullMarked
package org.fdt.jobs.text;

import org.jspecify.annotations.NullMarked;

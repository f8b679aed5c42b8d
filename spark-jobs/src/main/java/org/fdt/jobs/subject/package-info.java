/** What a row is about, and how a method's result on it becomes the row. */
@NullMarked
package org.fdt.jobs.subject;

import org.jspecify.annotations.NullMarked;

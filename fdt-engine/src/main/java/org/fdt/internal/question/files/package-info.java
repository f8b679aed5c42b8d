/** A user's file as the questions that it asks, with the files of their points and solutions. */
@NullMarked
package org.fdt.internal.question.files;

import org.jspecify.annotations.NullMarked;

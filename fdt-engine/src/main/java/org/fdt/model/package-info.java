/**
 * Problems, instances and exact numbers. Everything here is immutable once built, apart from a
 * {@link org.fdt.model.Budget}, and uses no other package of the project.
 */
@NullMarked
package org.fdt.model;

import org.jspecify.annotations.NullMarked;

/** Classes of graphs: listing them up to isomorphism, and searching them under a formulation. */
@NullMarked
package org.fdt.internal.classes;

import org.jspecify.annotations.NullMarked;

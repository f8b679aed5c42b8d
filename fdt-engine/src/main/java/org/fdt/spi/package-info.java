/**
 * What a method, a family of instances or a formulation implements. They are found with {@link
 * java.util.ServiceLoader}, so they may come from any jar. Uses the model and certificates.
 */
@NullMarked
package org.fdt.spi;

import org.jspecify.annotations.NullMarked;

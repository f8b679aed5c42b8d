/**
 * Certificates, their JSON form and the checker that proves them in exact arithmetic. This package
 * uses the model alone: no solver, no floating point and none of the algorithms that it checks.
 */
@NullMarked
package org.fdt.certificate;

import org.jspecify.annotations.NullMarked;

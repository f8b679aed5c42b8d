/**
 * Which gap is meant: the sense, the objective and the cone of costs of a model. It is worked out
 * once, at the door.
 */
@NullMarked
package org.fdt.internal.question;

import org.jspecify.annotations.NullMarked;

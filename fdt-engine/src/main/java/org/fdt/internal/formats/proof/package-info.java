/** Reads proofs that come from outside a run, and checks them, alone or against an instance. */
@NullMarked
package org.fdt.internal.formats.proof;

import org.jspecify.annotations.NullMarked;

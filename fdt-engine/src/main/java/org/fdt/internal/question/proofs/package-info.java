/** Checks proofs that come from outside a run, alone or against a question. */
@NullMarked
package org.fdt.internal.question.proofs;

import org.jspecify.annotations.NullMarked;

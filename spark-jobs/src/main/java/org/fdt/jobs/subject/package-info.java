/**
 * What the pipeline runs on and stores, whatever its kind: subjects, results and claims. The
 * engine's public types are closed, so the pipeline knows only these, and each kind of the engine's
 * has an adapter here.
 */
@NullMarked
package org.fdt.jobs.subject;

import org.jspecify.annotations.NullMarked;

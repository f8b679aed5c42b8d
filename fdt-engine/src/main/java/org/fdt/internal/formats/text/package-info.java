/** Users' text: decoding files, walking their lines, their limits, and spelling suggestions. */
@NullMarked
package org.fdt.internal.formats.text;

import org.jspecify.annotations.NullMarked;

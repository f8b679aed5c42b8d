/** What files hold, as they state it. No problem has been formulated on it yet. */
@NullMarked
package org.fdt.internal.formats.content;

import org.jspecify.annotations.NullMarked;

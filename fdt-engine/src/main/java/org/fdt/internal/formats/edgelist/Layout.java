package org.fdt.internal.formats.edgelist;

import java.util.Optional;

/** What the user has said of a table. The rest is told from its content. */
public record Layout(
    Optional<Separator> separator, Optional<FirstLine> firstLine, Optional<Boolean> hasCosts) {
  public static final Layout UNKNOWN =
      new Layout(Optional.empty(), Optional.empty(), Optional.empty());
}

package org.fdt.internal.question.files;

import java.util.List;
import org.fdt.model.Instance;

/** What a user states beside a file: the rules of {@code --over}, and those of {@code --cuts}. */
public record UserRules(List<String> over, List<String> cuts) {
  public Instance on(Instance written) {
    return written.over(over).withCuts(cuts);
  }
}

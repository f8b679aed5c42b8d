package org.fdt.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.Options;
import org.fdt.jobs.Cli;
import org.junit.jupiter.api.Test;

/** How an unfinished answer is worded. */
class GapTextTest {
  @Test
  void aLowerBoundIsNotCalledTheGap() {
    Input model =
        new InputOption()
            .openOne(
                new InputFile(Cli.publicData("set-cover/scp41.txt").toString()),
                Duration.ofMinutes(1));
    Gap gap =
        Fdt.gap(
            model.question(),
            Options.defaults(),
            soFar -> {
              if (soFar.value().isPresent()) {
                Thread.currentThread().interrupt();
              }
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(String.join("\n", new GapText(model, gap, null, null, 1).lines()))
        .contains("lower_bound", "At least", "may be higher")
        .doesNotContain(" Gap ");
  }
}

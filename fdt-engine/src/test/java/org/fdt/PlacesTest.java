package org.fdt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a metric finds its places in the names of variables. */
class PlacesTest {
  /** The subtour model on six cities, whose gap is 10/9 under a metric and 4/3 without one. */
  private static MixedModel tours(String pattern) {
    MixedModel plain =
        InstanceFiles.readModel(Path.of(System.getProperty("fdt.root"), "configs/tsp6.lp"));
    List<MixedModel.Variable> renamed = new ArrayList<>();
    for (MixedModel.Variable old : plain.columns()) {
      String[] parts = old.name().split("_");
      renamed.add(
          new MixedModel.Variable(
              pattern.formatted(parts[1], parts[2], renamed.size()),
              old.cost(),
              old.lower(),
              old.upper(),
              true));
    }
    return new MixedModel("tours", false, renamed, plain.rows(), Rational.ZERO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(%s,%s)#%s",
        "x[%s,%s.0]",
        "x[(0,_%s),(0,_%s)]",
        "x_((0,_%s),_(0,_%s))",
        "x_(0,_%s)_(0,_%s)",
        "x_(0,_%s),(0,_%s)_",
        "x['a,%s','a,%s']"
      })
  void indicesAreReadAsTheyAreMeant(String pattern) {
    assertThat(Fdt.gap(tours(pattern).over("metric x")).value()).contains(Rational.of(10, 9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x_i%s_j%s | metric x | no place that is both",
        "x_i%s_j%s | directed-metric x | no place that is both",
        "x[%s,%s].flow | metric x | cannot tell the two indices",
        "x[0,%s,0,%s] | metric x | needs two indices"
      })
  void indicesThatWouldMissTheTrianglesAreRefused(String pattern, String rule, String cause) {
    assertThatThrownBy(() -> Fdt.gap(tours(pattern).over(rule)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"x_10_09, one place or two", "x_10__9, may stand for a minus"})
  void aPlaceThatMayBeAnotherIsRefused(String second, String cause) {
    MixedModel.Builder model = MixedModel.minimize("m");
    Stream.of("x_9_10", second).forEach(name -> model.binary(name, 1));
    assertThatThrownBy(() -> Fdt.gap(model.build().over("metric x"))).hasMessageContaining(cause);
    assertThat(Fdt.gap(model.build().over("metric x", "literal")).value()).contains(Rational.ONE);
  }
}

package org.fdt.certificate;

import java.util.List;
import java.util.stream.IntStream;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Rational;
import org.fdt.model.Support;

/**
 * The claim that a program's gap is infinite: the relaxation has a point on whose support there is
 * no integer solution. With cost 1 on each variable off the support and 0 elsewhere, the LP reaches
 * 0 and no integer solution does.
 *
 * @param problem the program on the point's support
 * @param unitCosts the names of the variables off the support
 */
public record Witness(BinaryProgram problem, List<Rational> point, List<String> unitCosts)
    implements Proof {
  static final String FORMAT = "fdt-witness/1";

  public Witness {
    point = List.copyOf(point);
    unitCosts = List.copyOf(unitCosts);
  }

  /** The claim for a point of the whole program. */
  public static Witness at(BinaryProgram program, List<Rational> point) {
    Support support = new Support(program, point);
    List<String> zeros =
        IntStream.range(0, point.size())
            .filter(i -> !program.isContinuous(i) && point.get(i).signum() == 0)
            .mapToObj(program::name)
            .toList();
    return new Witness((BinaryProgram) support.problem(), support.point(), zeros);
  }

  @Override
  public String toJson() {
    return ProofWriter.write(this);
  }
}

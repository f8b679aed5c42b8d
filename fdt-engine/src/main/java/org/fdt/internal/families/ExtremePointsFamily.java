package org.fdt.internal.families;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.Reading;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.problems.binary.ExtremePoints;
import org.fdt.internal.problems.binary.Relaxation;
import org.fdt.internal.problems.formulation.FileInstances;
import org.fdt.internal.solvers.IllConditioned;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.spi.Block;
import org.fdt.spi.Family;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;

/**
 * The fractional extreme points of the user's models. A block is one {@linkplain ExtremePoints#part
 * part} of a model, so the driver only reads the files to count their variables.
 */
public final class ExtremePointsFamily implements Family {
  private static final String PARTS = "parts";
  private static final int MOST_PARTS = 1 << 16;

  /** A part is listed again by every thread that works on it, so it must not take long. */
  private static final int MINUTES_FOR_A_PART = 2;

  @Override
  public String name() {
    return "extreme-points";
  }

  @Override
  public Set<String> parameters() {
    return Set.of("path", "format", "skip", PARTS);
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    Map<String, String> meaning = new HashMap<>(UserFiles.meaning(parameters));
    meaning.put(PARTS, parts(parameters).map(String::valueOf).orElse("default"));
    return meaning;
  }

  @Override
  public Map<String, String> formerDefaults(Parameters parameters, Map<String, String> stored) {
    return UserFiles.formerDefaults(parameters, stored);
  }

  private static Optional<Integer> parts(Parameters parameters) {
    if (!parameters.has(PARTS)) {
      return Optional.empty();
    }
    int parts = parameters.integer(PARTS, 1, MOST_PARTS);
    if (Integer.bitCount(parts) != 1) {
      throw parameters.invalid(PARTS, "must be a power of two, not " + parts);
    }
    return Optional.of(parts);
  }

  @Override
  public List<Block> blocks(Parameters parameters, Storage storage) {
    List<Block> blocks = new ArrayList<>();
    for (Storage.Entry file : UserFiles.inputs(parameters, storage)) {
      int parts = parts(parameters, binaries(parameters, file, storage));
      String detail = parts + " " + file.stamp() + " " + file.location();
      IntStream.range(0, parts).forEach(p -> blocks.add(new Block(file.name() + "#" + p, detail)));
    }
    return blocks;
  }

  /** By default, one more variable splits the points for every two above 18, up to six. */
  private static int parts(Parameters parameters, int binaries) {
    int wanted = parts(parameters).orElse(1 << Math.min(6, Math.max(0, (binaries - 18) / 2)));
    return Math.min(wanted, 1 << Math.min(binaries, Integer.SIZE - 2));
  }

  private static int binaries(Parameters parameters, Storage.Entry file, Storage storage) {
    try {
      String text = UserFiles.text(file.name(), file.location(), storage);
      return binaries(model(parameters, file.name(), text));
    } catch (InvalidInputException e) {
      // The file's one block gives the cause, as a row.
      return 0;
    }
  }

  private static int binaries(Reading model) {
    return ExtremePoints.binaries((BinaryProgram) model.instance().problem()).length;
  }

  private static Reading model(Parameters parameters, String name, String text) {
    return FileInstances.model(new ProblemFile(name, name, text, UserFiles.format(parameters)));
  }

  @Override
  public Optional<ModelPoints> pointsOf(Block block) {
    return Optional.of(new ModelPoints(file(block), true));
  }

  private static String file(Block block) {
    return block.key().substring(0, block.key().lastIndexOf('#'));
  }

  @Override
  public Instances open(Parameters parameters, Block block, long seed, Storage storage) {
    String name = file(block);
    String[] detail = block.detail().split(" ", 3);
    String fingerprint = "";
    Reading model;
    try {
      String text = UserFiles.namedText(name, detail[2], storage);
      fingerprint = UserFiles.fingerprint(text);
      model = model(parameters, name, text);
    } catch (InvalidInputException e) {
      return FileContents.malformed(name, e, fingerprint);
    }
    int parts = Integer.parseInt(detail[0]);
    if (parts != parts(parameters, binaries(model))) {
      // The block is of what the file held before, as its fingerprint will show.
      return FileContents.malformed(
          name, new InvalidInputException(name + " has changed"), fingerprint);
    }
    try {
      return part(
          model, Integer.parseInt(block.key().substring(name.length() + 1)), parts, fingerprint);
    } catch (Budget.Exhausted | EnumerationLimits.OutOfRoom e) {
      throw new InvalidInputException(
          "%s has too many extreme points: one of its %s parts needs more than %s. Raise parts or skip the file, for which fdt gap gives a lower bound"
              .formatted(
                  name,
                  parts,
                  e instanceof EnumerationLimits.OutOfRoom
                      ? "an eighth of an executor's memory"
                      : MINUTES_FOR_A_PART + " minutes"),
          e);
    }
  }

  private static Instances part(Reading read, int part, int parts, String fingerprint) {
    Instance model = read.instance();
    BinaryProgram program = (BinaryProgram) model.problem();
    Budget budget = Budget.of(Duration.ofMinutes(MINUTES_FOR_A_PART));
    EnumerationLimits limits =
        new EnumerationLimits(budget::check, Runtime.getRuntime().maxMemory() / 8);
    List<List<Rational>> points = new ExtremePoints(program).part(part, parts, limits);
    if (part == 0 && points.isEmpty() && isEmpty(model, budget)) {
      // With no row at all, the model would pass for an integral one.
      return new FileContents(1, index -> model.name(), index -> read, fingerprint);
    }
    int[] fractional =
        IntStream.range(0, points.size())
            .filter(i -> ExtremePoints.isFractional(program, points.get(i)))
            .toArray();
    String prefix = model.name() + "#" + (parts > 1 ? part + "." : "");
    IntFunction<String> names = index -> prefix + (index + 1);
    IntFunction<Instance> atPoint =
        i -> model.withPoint(model.asWritten(points.get(fractional[i])));
    return new FileContents(
        fractional.length,
        names,
        i -> read.of(atPoint.apply(i).withName(names.apply(i))),
        fingerprint);
  }

  /** Whether the relaxation shows no point, and there is proved to be no solution. */
  private static boolean isEmpty(Instance model, Budget budget) {
    BinaryProgram program = (BinaryProgram) model.problem();
    try {
      if (Relaxation.optimum(program, model.costs(), budget).isPresent()) {
        return false;
      }
    } catch (IllConditioned e) {
      // The checker decides.
    }
    return !Checker.hasSolution(program, budget);
  }
}

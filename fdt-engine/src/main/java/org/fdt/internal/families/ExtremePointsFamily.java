package org.fdt.internal.families;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.gap.ExtremePoints;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.internal.question.rules.QuestionKeys;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.spi.Block;
import org.fdt.spi.Family;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;
import org.jspecify.annotations.Nullable;

/**
 * The extreme points of the user's models that are not plainly solutions. A block is one
 * {@linkplain ExtremePoints#part part} of a model, so the driver only reads the files to count
 * their variables. With {@code symmetry}, a model has one block, from which its orbits are
 * explored.
 */
public final class ExtremePointsFamily implements Family {
  private static final String PARTS = "parts";
  private static final String SYMMETRY = "symmetry";

  /**
   * No config has this key. An experiment that counts any other model as one row has it as a
   * default.
   */
  private static final String BINARY_ONLY = "binary-only";

  private static final int MOST_PARTS = 1 << 16;

  /** A part is listed again by every thread that works on it, so it must not take long. */
  private static final int MINUTES_FOR_A_PART = 2;

  /** Each block of a model's orbits needs its symmetries, so they are kept for the latest model. */
  private static volatile @Nullable Explored latest;

  private record Explored(List<Object> key, Optional<OrbitExploration> exploration) {}

  @Override
  public String name() {
    return "extreme-points";
  }

  @Override
  public Set<String> parameters() {
    return QuestionKeys.with(Stream.of("path", "format", "skip", PARTS, SYMMETRY));
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    Map<String, String> meaning = new HashMap<>(UserFiles.meaning(parameters));
    meaning.put(PARTS, parts(parameters).map(String::valueOf).orElse("default"));
    if (explores(parameters)) {
      meaning.put(SYMMETRY, "true");
    }
    return meaning;
  }

  @Override
  public boolean explores(Parameters parameters) {
    return parameters.flag(SYMMETRY, false);
  }

  private static Optional<Integer> parts(Parameters parameters) {
    if (!parameters.has(PARTS)) {
      return Optional.empty();
    }
    if (parameters.flag(SYMMETRY, false)) {
      throw parameters.invalid(PARTS, "does not go with symmetry, which splits the work by itself");
    }
    int parts = parameters.integer(PARTS, 1, MOST_PARTS);
    if (Integer.bitCount(parts) != 1) {
      throw parameters.invalid(PARTS, "must be a power of two, not " + parts);
    }
    return Optional.of(parts);
  }

  @Override
  public List<Block> blocks(Parameters parameters, Storage storage) {
    if (CostRules.asksForOwn(UserFiles.rules(parameters).over())) {
      throw parameters.invalid(
          QuestionKeys.OVER,
          "cannot hold own, which needs no extreme points; use the family files");
    }
    List<Block> blocks = new ArrayList<>();
    for (Storage.Entry file : UserFiles.inputs(parameters, storage)) {
      int parts = explores(parameters) ? 1 : parts(parameters, integers(parameters, file, storage));
      String detail = parts + " " + file.stamp() + " " + file.location();
      IntStream.range(0, parts).forEach(p -> blocks.add(new Block(file.name() + "#" + p, detail)));
    }
    return blocks;
  }

  /** By default, one more variable splits the points for every two above 18, up to six. */
  private static int parts(Parameters parameters, int integers) {
    int wanted = parts(parameters).orElse(1 << Math.min(6, Math.max(0, (integers - 18) / 2)));
    return Math.min(wanted, 1 << Math.min(integers, Integer.SIZE - 2));
  }

  private static int integers(Parameters parameters, Storage.Entry file, Storage storage) {
    try {
      String text = UserFiles.text(file.name(), file.location(), storage);
      return integers(model(parameters, file.name(), text));
    } catch (InvalidInputException e) {
      // The file's one block gives the cause, as a row.
      return 0;
    }
  }

  private static int integers(ParsedFile model) {
    return ExtremePoints.splitters(model.question().definition().model()).length;
  }

  private static ParsedFile model(Parameters parameters, String name, String text) {
    ParsedFile model =
        ParsedFile.ofOneModel(
            new ProblemFile(name, name, text, UserFiles.format(parameters)),
            UserFiles.rules(parameters));
    if (parameters.has(BINARY_ONLY) && model.question().isMixed()) {
      throw new InvalidInputException(
          name
              + " is no binary program, and this experiment takes no other models; give it a new"
              + " name");
    }
    return model;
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
    ParsedFile model;
    try {
      String text = UserFiles.namedText(name, detail[2], storage);
      fingerprint = UserFiles.fingerprint(text);
      if (explores(parameters)) {
        return orbits(parameters, name, text, fingerprint);
      }
      model = model(parameters, name, text);
    } catch (InvalidInputException e) {
      return FileContents.malformed(name, e, fingerprint);
    }
    int parts = Integer.parseInt(detail[0]);
    if (parts != parts(parameters, integers(model))) {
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

  private static Instances orbits(
      Parameters parameters, String name, String text, String fingerprint) {
    List<Object> key =
        List.of(name, fingerprint, UserFiles.meaning(parameters), UserFiles.rules(parameters));
    Explored known = latest;
    if (known == null || !known.key.equals(key)) {
      known = new Explored(key, OrbitExploration.of(model(parameters, name, text), fingerprint));
      latest = known;
    }
    return known
        .exploration
        .map(OrbitExploration::root)
        .orElseGet(() -> withoutPoints(model(parameters, name, text), fingerprint));
  }

  /** With no row at all, the model would pass for an integral one. */
  private static Instances withoutPoints(ParsedFile read, String fingerprint) {
    return new FileContents(1, index -> read.name(), index -> read, fingerprint);
  }

  private static Instances part(ParsedFile read, int part, int parts, String fingerprint) {
    GapDefinition definition = read.question().definition();
    Budget budget = Budget.of(Duration.ofMinutes(MINUTES_FOR_A_PART));
    EnumerationLimits limits =
        new EnumerationLimits(budget::check, EnumerationLimits.bytesForOneTask());
    List<List<Rational>> points = new ExtremePoints(definition, limits).part(part, parts);
    if (part == 0 && points.isEmpty() && isEmpty(definition, budget)) {
      return withoutPoints(read, fingerprint);
    }
    int[] open =
        IntStream.range(0, points.size())
            .filter(i -> !definition.isSolution(points.get(i)))
            .toArray();
    String prefix = read.name() + "#" + (parts > 1 ? part + "." : "");
    IntFunction<String> names = index -> prefix + (index + 1);
    return new FileContents(
        open.length, names, i -> read.atMeant(points.get(open[i]), names.apply(i)), fingerprint);
  }

  /** Whether the relaxation has no point. */
  private static boolean isEmpty(GapDefinition definition, Budget budget) {
    List<Rational> free = Collections.nCopies(definition.model().variables(), Rational.ZERO);
    return MixedSolver.lpOptimum(definition, free, budget).isEmpty();
  }
}

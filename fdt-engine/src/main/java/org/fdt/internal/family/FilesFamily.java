package org.fdt.internal.family;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.internal.format.Format;
import org.fdt.internal.format.FormatOption;
import org.fdt.internal.format.InstanceFile;
import org.fdt.internal.format.Reading;
import org.fdt.internal.format.VertexList;
import org.fdt.internal.gap.OfModels;
import org.fdt.internal.problem.Revised;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Block;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;

/**
 * The user's own files, one block each. An instance is named by its path below the folder. A
 * block's detail is a stamp and the file's location, with its model's in between if it is a list of
 * points.
 */
public final class FilesFamily implements OfModels, Revised {
  private static final String MODEL = "model";
  private static final Pattern LIST_NAME = Pattern.compile("(?is)(.*)\\.ext(\\.gz)?");

  @Override
  public String name() {
    return "files";
  }

  @Override
  public Set<String> parameters() {
    return Set.of("path", "format", "optima", "skip", MODEL);
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    return UserFiles.meaning(parameters);
  }

  @Override
  public Map<String, String> formerDefaults(Parameters parameters, Map<String, String> stored) {
    return UserFiles.formerDefaults(parameters, stored);
  }

  @Override
  public List<Block> blocks(Parameters parameters, Storage storage) {
    List<Storage.Entry> named =
        parameters.has(MODEL) ? UserFiles.list(parameters, MODEL, storage) : List.of();
    if (named.size() > 1) {
      throw parameters.invalid(MODEL, "must name one file, and matches " + named.size());
    }
    return UserFiles.inputs(parameters, storage, "optima", MODEL).stream()
        .map(
            file -> {
              String ofModel =
                  named.stream()
                      .findFirst()
                      .or(() -> modelBeside(file, storage))
                      .map(model -> "," + model.stamp() + " " + model.location())
                      .orElse("");
              return new Block(file.name(), file.stamp() + ofModel + " " + file.location());
            })
        .toList();
  }

  /** For a file named like a list, the model that has its name, as cdd leaves them. */
  private static Optional<Storage.Entry> modelBeside(Storage.Entry file, Storage storage) {
    if (!LIST_NAME.matcher(file.name()).matches()) {
      return Optional.empty();
    }
    URI location = URI.create(file.location());
    Matcher list = LIST_NAME.matcher(location.getScheme() + ":" + location.getSchemeSpecificPart());
    return Stream.of(".ine", ".lp", ".mps")
        .map(list.replaceFirst("$1")::concat)
        .flatMap(path -> justThat(path, storage))
        .findFirst();
  }

  private static Stream<Storage.Entry> justThat(String path, Storage storage) {
    try {
      return storage.list(path).stream().filter(entry -> path.endsWith("/" + entry.name()));
    } catch (IOException | InvalidInputException e) {
      // A name that is not there is taken for a pattern, and may be a wrong one.
      return Stream.empty();
    }
  }

  @Override
  public Optional<Points> pointsOf(Block block) {
    return modelLocation(block).map(model -> new Points(block.key(), false));
  }

  private static Optional<String> modelLocation(Block block) {
    String[] words = block.detail().split(" ", -1);
    return words.length == 3 && words[0].contains(",") ? Optional.of(words[1]) : Optional.empty();
  }

  @Override
  public Instances open(Parameters parameters, Block block, long seed, Storage storage) {
    String name = block.key();
    Optional<String> model = modelLocation(block);
    String location =
        block.detail().split(" ", model.isPresent() ? 3 : 2)[model.isPresent() ? 2 : 1];
    String fingerprint = "";
    try {
      String text = UserFiles.namedText(name, location, storage);
      fingerprint = UserFiles.fingerprint(text);
      if (model.isPresent() && (parameters.has(MODEL) || VertexList.isOne(text))) {
        String modelName = model.get().substring(model.get().lastIndexOf('/') + 1);
        String modelText = UserFiles.text(modelName, model.get(), storage);
        fingerprint += UserFiles.fingerprint(modelText);
        FormatOption named = UserFiles.format(parameters);
        FormatOption format =
            named.names(Format.EXT) ? FormatOption.AUTO.withLiteral(named.isLiteral()) : named;
        Reading whole = new InstanceFile(modelName, modelName, modelText, format).model();
        VertexList list = new VertexList(whole, name, name, text, format);
        return new FileContents(list.count(), list::name, list::get, fingerprint);
      }

      InstanceFile file = new InstanceFile(name, name, text, UserFiles.format(parameters));
      return new FileContents(file.count(), file::name, file::read, fingerprint);
    } catch (InvalidInputException e) {
      return FileContents.malformed(name, e, fingerprint);
    }
  }
}

package org.fdt.internal.families;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.internal.formats.Format;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.internal.question.files.VertexList;
import org.fdt.internal.question.rules.QuestionKeys;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Block;
import org.fdt.spi.Family;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;

/** The user's own files, one block each. An instance is named by its path below the folder. */
public final class FilesFamily implements Family {
  private static final String MODEL = "model";
  private static final Pattern LIST_NAME = Pattern.compile("(?is)(.*)\\.ext(\\.gz)?");

  @Override
  public String name() {
    return "files";
  }

  @Override
  public Set<String> parameters() {
    return QuestionKeys.with(Stream.of("path", "format", "optima", "skip", MODEL));
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    return UserFiles.meaning(parameters);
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
            file ->
                new Block(
                    file.name(),
                    BlockFiles.detail(
                        file, named.stream().findFirst().or(() -> modelBeside(file, storage)))))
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
  public Optional<ModelPoints> pointsOf(Block block) {
    return BlockFiles.of(block).model().map(model -> new ModelPoints(block.key(), false));
  }

  @Override
  public Instances open(Parameters parameters, Block block, long seed, Storage storage) {
    String name = block.key();
    BlockFiles files = BlockFiles.of(block);
    Optional<String> model = files.model();
    UserRules rules = UserFiles.rules(parameters);
    String fingerprint = "";
    try {
      String text = UserFiles.namedText(name, files.location(), storage);
      fingerprint = UserFiles.fingerprint(text);
      if (model.isPresent() && (parameters.has(MODEL) || VertexList.isOne(text))) {
        String modelName = model.get().substring(model.get().lastIndexOf('/') + 1);
        String modelText = UserFiles.text(modelName, model.get(), storage);
        fingerprint += UserFiles.fingerprint(modelText);
        FormatOption named = UserFiles.format(parameters);
        FormatOption format =
            named.names(Format.EXT) ? FormatOption.AUTO.withLiteral(named.isLiteral()) : named;
        ParsedFile whole =
            ParsedFile.ofOneModel(new ProblemFile(modelName, modelName, modelText, format), rules);
        VertexList list = new VertexList(whole, name, name, text, format);
        return new FileContents(list.count(), list::name, list::get, fingerprint);
      }

      ProblemFile file = new ProblemFile(name, name, text, UserFiles.format(parameters));
      return new FileContents(
          file.count(), file::name, index -> ParsedFile.of(file, index, rules), fingerprint);
    } catch (InvalidInputException e) {
      return FileContents.malformed(name, e, fingerprint);
    }
  }
}

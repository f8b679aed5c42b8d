package org.fdt.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.SimpleGraph;

/** Where a family's files are. In a sweep this is any Hadoop file system. */
public interface Storage {
  /**
   * A file.
   *
   * @param name its path below the folder, or below the glob's last plain folder
   * @param stamp one word that changes whenever the file may have changed
   */
  record Entry(String name, String location, String stamp) {}

  /** The files in a folder and below it, or those that match a glob, in order of name. */
  List<Entry> list(String folderOrGlob) throws IOException;

  InputStream open(String location) throws IOException;

  /**
   * The formulation that a user's program stands for. The program is started when a model is first
   * asked for, and only where the user has allowed that. Its models come with no rule.
   */
  default Formulation program(List<String> command) {
    return new Formulation() {
      @Override
      public String name() {
        return String.join(" ", command);
      }

      @Override
      public Optional<MixedInstance> model(SimpleGraph graph) {
        throw new InvalidInputException(
            "no command is run here, so there is no model of the graph");
      }
    };
  }
}

package org.fdt.jobs.cli;

import java.io.IOException;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.store.StudyFolder;
import picocli.CommandLine.Parameters;

/** The parameter of the commands that read one study. */
final class StudyParameter {
  @Parameters(index = "0", paramLabel = "DIR", description = "The study's folder.")
  private String directory = "";

  StudyFolder folder(HadoopStorage storage) throws IOException {
    return new StudyFolder(storage, directory);
  }
}

package org.fdt.jobs.cli;

/** Says why code cannot be loaded, and what to do about it. */
final class LinkageText {
  private LinkageText() {}

  static String explain(LinkageError failure) {
    if (failure instanceof UnsupportedClassVersionError) {
      return "a jar needs a newer Java (%s); set JAVA_HOME, or build the jar for Java %d"
          .formatted(failure.getMessage(), Runtime.version().feature());
    }
    if (failure.getCause() instanceof ClassNotFoundException absent) {
      return "no jar has the class %s; add its jar to --jars".formatted(absent.getMessage());
    }
    if (failure instanceof IncompatibleClassChangeError
        || failure instanceof ClassFormatError
        || failure instanceof VerifyError) {
      return "the jars do not fit together (%s); check their versions, and Spark's"
          .formatted(failure);
    }
    // Parquet's and Spark's codecs unpack native code when they are first used.
    return "a library cannot be loaded (%s); check that %s has room and allows running code"
        .formatted(failure, System.getProperty("java.io.tmpdir"));
  }
}

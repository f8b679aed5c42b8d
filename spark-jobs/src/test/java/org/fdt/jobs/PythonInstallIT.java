package org.fdt.jobs;

import org.junit.jupiter.api.Test;

/** Installs the Python package as users do. This needs PyPI, and takes minutes. */
class PythonInstallIT {
  @Test
  void thePackageInstallsFromAWheelAndFromGit() throws Exception {
    PythonIT.pytest("install");
  }
}

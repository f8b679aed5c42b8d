"""The command `fdt`."""

from __future__ import annotations

import os
import subprocess
import sys

from . import _java
from ._errors import EngineError

STUDY_COMMANDS = {"sweep", "status", "aggregate", "report", "show", "compare"}


def main() -> int:
    arguments = sys.argv[1:]
    name = arguments[0] if arguments else ""
    is_terminal = sys.stderr.isatty() and os.environ.get("TERM", "dumb") != "dumb"
    if name == "verify":
        with_spark = bool(_java.spark_jars()) or any(map(os.path.isdir, arguments[1:]))
    else:
        with_spark = name in STUDY_COMMANDS and not {"-h", "--help"} & set(arguments)
    try:
        command = _java.command(arguments, with_spark=with_spark, options=["-Dfdt.terminal=true"] * is_terminal)
    except EngineError as error:
        print(f"error: {error}", file=sys.stderr)
        return 5
    if os.name == "posix":
        os.execve(command[0], command, _java.environment())
    return subprocess.call(command)

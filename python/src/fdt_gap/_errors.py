"""The package's exceptions."""

from __future__ import annotations

import importlib
from typing import Any

BAD_INPUT, FOLDER_HELD = 2, 4


class Error(Exception):
    """Anything that FDT reports as a failure."""

    __module__ = "fdt_gap"


class InputError(Error, ValueError):
    """FDT refuses a model, a rule or a setting. The message is that of the command line."""

    __module__ = "fdt_gap"


class EngineError(Error, RuntimeError):
    """Java, Spark or the storage is missing or has failed."""

    __module__ = "fdt_gap"


class FunctionError(Error):
    """The function of a sweep has failed on some graph. The message holds its traceback."""

    __module__ = "fdt_gap"


class Interrupted(KeyboardInterrupt):
    """Ctrl-C has stopped a call. `result` is what the call had proved by then, or None."""

    __module__ = "fdt_gap"

    def __init__(self, message: str = "", result: Any = None) -> None:
        super().__init__(message)
        self.result = result


def of_exit_code(code: int, message: str) -> Error:
    return InputError(message) if code in (BAD_INPUT, FOLDER_HELD) else EngineError(message)


def spark_extra(module: str) -> Any:
    """Imports a module that comes with the extra `spark`."""
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(f"studies need {error.name}: install fdt-gap with its extra spark") from None

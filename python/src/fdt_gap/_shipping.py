"""Puts a user's function where a study's executors can run it."""

from __future__ import annotations

import contextlib
import importlib
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from . import _function
from ._errors import FunctionError, InputError, Interrupted
from ._rows import experiments

SECONDS_TO_TRY = 30


def command(file: Path) -> list[str]:
    """A study stores this, and refuses another."""
    return [sys.executable, "-m", "fdt_gap.worker", str(file)]


@contextlib.contextmanager
def stored(functions: Mapping[Path, _function.Build], study: Path, samples: list[bytes]) -> Iterator[None]:
    """Writes each function to its file in the study. If the sweep refuses them, the study keeps those that it had."""
    _require_study_or_empty(study)
    packed = {file: _function.pack(build) for file, build in functions.items()}
    for content in packed.values():
        _try_out(content, samples)
    with _locked(study / "functions"):
        former = {file: file.read_bytes() for file in packed if file.exists()}
        _replace(packed)
        try:
            yield
        except InputError:
            _replace(former)
            raise


def _require_study_or_empty(folder: Path) -> None:
    """The sweep refuses any other folder too, but by then the function would have been written to it."""
    if (folder / "study.json").is_file():
        experiments(folder)
    elif folder.is_dir() and not (folder / "functions/lock").exists():
        for entry in sorted(folder.iterdir()):
            if entry.name not in ("locks", "staging") or entry.is_file() or any(entry.iterdir()):
                raise InputError(f"{folder} holds {entry.name}, and is not a study. Set out to a new or empty folder")


def _try_out(packed: bytes, samples: list[bytes]) -> None:
    """Refuses a function that fails on each of a few graphs. A sweep would restart it for every graph."""
    errors = []
    with tempfile.TemporaryDirectory(prefix="fdt-") as scratch:
        file = Path(scratch, "function.pickle")
        file.write_bytes(packed)
        for graph in samples or [b""]:
            try:
                done = subprocess.run(
                    command(file), input=graph, capture_output=True, timeout=SECONDS_TO_TRY, check=False
                )
            except subprocess.TimeoutExpired:
                return
            except KeyboardInterrupt:
                raise Interrupted from None
            if done.returncode == 0:
                return
            place = f"on the graph {graph.decode().strip()}" if graph else "as it was loaded"
            errors.append(f"{place}, with the exit code {done.returncode}:\n{done.stderr.decode(errors='replace')}")
    raise FunctionError("the function failed " + errors[0].rstrip())


@contextlib.contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """The study's own lock comes too late: a running sweep's function must not be replaced."""
    fcntl = importlib.import_module("fcntl")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock = (folder / "lock").open("ab")
    except OSError as error:
        raise InputError(f"{folder.parent} cannot be a study's folder: {error.strerror}") from None
    with lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"another sweep is using {folder.parent}") from None
        except OSError:
            pass  # Some network file systems have no locks.
        yield


def _replace(contents: Mapping[Path, bytes]) -> None:
    for file, content in contents.items():
        staged = file.with_suffix(".new")
        staged.write_bytes(content)
        os.replace(staged, file)

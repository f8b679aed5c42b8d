"""Shows how far a long call is."""

from __future__ import annotations

import shutil
import sys
import time
from typing import Callable, Union

Watcher = Union[bool, Callable[[str], object]]


class Progress:
    """One line on standard error. A terminal or a notebook redraws it, and a log gets it ever more seldom."""

    def __init__(self, watcher: Watcher) -> None:
        self._watcher = watcher
        self._start = time.monotonic()
        self._redraws = sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules)
        self._due = 1.0 if self._redraws else 5.0
        self._width = 0

    def show(self, words: str) -> None:
        seconds = time.monotonic() - self._start
        if callable(self._watcher):
            self._watcher(words)
        elif self._watcher and seconds >= self._due:
            line = f"{seconds:.0f} s: {words}"
            if self._redraws:
                self._redraw(line[: _columns() - 1])
            else:
                print(line, file=sys.stderr)
            self._due = seconds + (0.5 if self._redraws else min(300, max(5, seconds / 10)))

    def _redraw(self, line: str) -> None:
        print("\r" + line.ljust(self._width), end="" if line else "\r", file=sys.stderr, flush=True)
        self._width = len(line)

    def __enter__(self) -> Progress:
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            self._redraw("")


def _columns() -> int:
    """A line that wraps could not be redrawn."""
    return shutil.get_terminal_size((160, 0)).columns

"""A Java process that cannot outlive Python."""

from __future__ import annotations

import atexit
import os
import queue
import subprocess
import tempfile
import threading
import weakref
from contextlib import closing
from typing import IO, cast

from . import _java

_RUNNING: weakref.WeakSet[JavaProcess] = weakref.WeakSet()


class JavaProcess:
    """It ends when its input does, and only this Python holds that pipe.

    It has a session of its own, so that Ctrl-C reaches Python alone.
    """

    def __init__(self, command: list[str], *, follows_errors: bool = False) -> None:
        """Starts it. `line` then gives its standard error if that is followed, and otherwise its output."""
        self._other = tempfile.TemporaryFile()  # noqa: SIM115 (`end` closes it.)
        self._popen = subprocess.Popen(
            command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=self._other if follows_errors else subprocess.PIPE,
            stderr=subprocess.PIPE if follows_errors else self._other,
            env=_java.environment(),
            start_new_session=True,
        )
        self._input = cast(IO[bytes], self._popen.stdin)
        self._lines: queue.SimpleQueue[str | None] = queue.SimpleQueue()
        _RUNNING.add(self)
        followed = self._popen.stderr if follows_errors else self._popen.stdout
        threading.Thread(target=self._follow, args=[followed], name="fdt-reader", daemon=True).start()

    def _follow(self, pipe: IO[bytes]) -> None:
        # A thread reads, so that Ctrl-C cannot cut a line in two. A buffered reader's lock would not survive a fork.
        pending = bytearray()
        with pipe:
            while chunk := pipe.read(1 << 16):
                first, *others = chunk.split(b"\n")
                pending += first
                for piece in others:
                    self._lines.put(pending.decode(errors="replace"))
                    pending = bytearray(piece)
        self._lines.put(None)

    def line(self, seconds: float) -> str | None:
        """The next line, which is empty if none comes in time, and None at the end."""
        try:
            line = self._lines.get(timeout=seconds)
        except queue.Empty:
            return ""
        if line is None:
            self._lines.put(None)
        return line

    def send(self, line: str) -> None:
        """Writes a line. If the process has ended, that shows when it is read from."""
        rest = memoryview(line.encode() + b"\n")
        try:
            while rest:
                rest = rest[self._input.write(rest) :]
        except BrokenPipeError:
            pass

    def close_input(self) -> None:
        self._input.close()

    def end(self, patience: float = 0) -> tuple[int, str]:
        """Kills it, unless it ends within so many seconds. Gives its exit code, and the end of its other output."""
        _RUNNING.discard(self)
        with self._other, closing(self._input):
            try:
                self._popen.wait(patience)
            except subprocess.TimeoutExpired:
                pass
            finally:
                self._popen.kill()
                self._popen.wait()
            self._other.seek(max(0, self._other.seek(0, os.SEEK_END) - 2000))
            return self._popen.returncode, self._other.read().decode(errors="replace").strip()

    def is_running(self) -> bool:
        return self in _RUNNING

    def _disown(self) -> None:
        _RUNNING.discard(self)
        self._input.close()
        self._other.close()
        self._popen.returncode = 0


@atexit.register
def _end_all() -> None:
    for process in list(_RUNNING):
        process.close_input()
        process.end(patience=2)


def _disown_all() -> None:
    """A forked child must neither use its parent's processes nor keep them alive."""
    for process in list(_RUNNING):
        process._disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown_all)

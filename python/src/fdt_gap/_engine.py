"""The client of `fdt serve`. One Java process answers all calls, one after another."""

from __future__ import annotations

import itertools
import json
import math
import os
import threading
import time
from typing import Any, Callable, TypeVar

from . import _java
from ._errors import EngineError, Interrupted, of_exit_code
from ._process import JavaProcess
from ._progress import Progress, Watcher

PROTOCOL = 1

SECONDS_TO_STOP = 10
"""After Ctrl-C, Java has this long to say what it has proved."""

Json = dict[str, Any]
T = TypeVar("T")

_ids = itertools.count(1)
_lock = threading.Lock()
_process: JavaProcess | None = None


def call(request: Json, convert: Callable[[Json], T], watcher: Watcher = False) -> T:
    """The answer to a request. After Ctrl-C, what was proved by then goes with the interrupt."""
    request = {"id": next(_ids), **request}
    with _lock, Progress(watcher) as progress:
        process = _deliver(request)
        try:
            reply = _await(process, request["id"], {"result", "error"}, progress)
        except KeyboardInterrupt:
            last = _interrupt(process, request["id"])
            result = convert(last["result"]) if "result" in last else None
            raise Interrupted(getattr(result, "headline", ""), result) from None
        except BaseException:
            process.end()
            raise
    if reply is None:
        raise _ended(process, "during the call, and the next call starts it again")
    if "error" in reply:
        raise of_exit_code(**reply["error"])
    return convert(reply["result"])


def _deliver(request: Json) -> JavaProcess:
    """A process that has accepted the request."""
    global _process
    try:
        if _process is not None and _process.is_running():
            if _offer(_process, request):
                return _process
            _process.end()  # It has died since the last call.
        _process = JavaProcess(_java.command(["serve"]))
        greeting = _await(_process, None, {"protocol"})
        if greeting is not None and greeting["protocol"] != PROTOCOL:
            raise EngineError(f"the jar speaks the protocol {greeting['protocol']}, and not {PROTOCOL}")
        if greeting is None or not _offer(_process, request):
            raise _ended(_process, "at its start")
        return _process
    except BaseException as error:
        # It may hold half a request.
        if _process is not None and _process.is_running():
            _process.end()
        if isinstance(error, KeyboardInterrupt):
            raise Interrupted from None
        raise


def _offer(process: JavaProcess, request: Json) -> bool:
    process.send(json.dumps(request))
    reply = _await(process, request["id"], {"accepted", "error"})
    if reply is not None and "error" in reply:
        raise of_exit_code(**reply["error"])
    return reply is not None


def _await(
    process: JavaProcess,
    number: int | None,
    kinds: set[str],
    progress: Progress | None = None,
    seconds: float = math.inf,
) -> Json | None:
    """A request's next message of one of these kinds, unless the process or the time ends first."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline and (line := process.line(0.2)) is not None:
        # Java itself may write a warning to standard output.
        message: Json = json.loads(line) if line.startswith('{"') and line.rstrip().endswith("}") else {}
        # Ctrl-C can come between any two lines of `call`, and leave the replies to an earlier request unread.
        if message.get("id") not in (number, None):
            continue
        if kinds & message.keys():
            return message
        if progress is not None and "progress" in message:
            progress.show(message["progress"])
    return None


def _interrupt(process: JavaProcess, number: int) -> Json:
    """The last reply to a request. A process that is slow to give it, or a second Ctrl-C, is the process's end."""
    reply = None
    try:
        process.send(json.dumps({"id": number, "command": "interrupt"}))
        reply = _await(process, number, {"result", "error"}, seconds=SECONDS_TO_STOP)
    except KeyboardInterrupt:
        pass
    finally:
        if reply is None:
            process.end()
    return reply or {}


def _ended(process: JavaProcess, when: str) -> EngineError:
    code, errors = process.end(patience=2)
    how = f"by the signal {-code}" if code < 0 else f"with the exit code {code}"
    return EngineError(f"Java ended {how} {when}" + (f". Its error output ends:\n{errors}" if errors else ""))


def _forget_lock() -> None:
    """Another thread may hold it at a fork."""
    global _lock
    _lock = threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_lock)

"""Turns the arguments that several functions share into the engine's words."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable
from datetime import timedelta
from typing import Union

from ._errors import InputError

Rules = Union[str, Iterable[str]]
Time = Union[float, str, timedelta]


def rules(over: Rules) -> list[str]:
    stripped = [rule.strip() for rule in ([over] if isinstance(over, str) else over)]
    return ["@" + os.path.abspath(rule[1:]) if rule.startswith("@") else rule for rule in stripped]


def duration(limit: Time) -> str:
    """A number is seconds, and a text is as on the command line."""
    if isinstance(limit, str):
        return limit
    seconds = limit.total_seconds() if isinstance(limit, timedelta) else limit
    if not seconds > 0:
        raise InputError(f"the time limit cannot be {limit}")
    return "3650d" if seconds == math.inf else f"{math.ceil(1000 * seconds)}ms"

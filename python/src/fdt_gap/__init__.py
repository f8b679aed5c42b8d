"""Integrality gaps of integer programs, proved in exact arithmetic.

This package is a client of FDT's engine, which runs in a Java process that is started when it is first needed.
"""

from ._calls import gap, strengthen, verify
from ._errors import EngineError, Error, FunctionError, InputError, Interrupted
from ._graph6 import read_graph
from ._results import Gap, Inequality, Ladder, Step, Verdict
from ._rows import results
from ._sweeps import search, sweep

__all__ = [
    "EngineError",
    "Error",
    "FunctionError",
    "Gap",
    "Inequality",
    "InputError",
    "Interrupted",
    "Ladder",
    "Step",
    "Verdict",
    "gap",
    "read_graph",
    "results",
    "search",
    "strengthen",
    "sweep",
    "verify",
]

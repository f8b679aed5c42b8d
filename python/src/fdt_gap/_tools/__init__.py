"""Reads a model through its tool's own interface, since the tools' files lose digits, names and whole parts.

None of the tools is imported before the user has done so, and the user's model is not changed.
"""

from __future__ import annotations

from typing import Any, Callable

from .._errors import InputError
from .._linear import Linear
from . import gurobi, highs, pulp, pyomo, scip

READERS: dict[tuple[str, str], Callable[[Any], Linear]] = {
    ("gurobipy", "Model"): gurobi.read,
    ("pulp", "LpProblem"): pulp.read,
    ("pyomo", "Block"): pyomo.read,
    ("pyomo", "BlockData"): pyomo.read,
    ("pyomo", "IBlock"): pyomo.refuse_kernel,
    ("highspy", "Highs"): highs.read,
    ("pyscipopt", "Model"): scip.read,
}


def read(model: object) -> Linear:
    for kind in type(model).__mro__:
        tool = kind.__module__.partition(".")[0]
        if reader := READERS.get((tool, kind.__name__)):
            try:
                return reader(model)
            except InputError:
                raise
            except Exception as error:
                raise InputError(f"{tool} cannot give the model: {error}") from error
    raise TypeError(f"expected a model of gurobipy, PuLP, Pyomo, highspy or PySCIPOpt, and not {type(model).__name__}")

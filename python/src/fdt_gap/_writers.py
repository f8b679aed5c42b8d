"""Has each modelling tool write its model as an LP file.

Each tool mangles names in its own way, and some drop them all if one is odd. So a tool writes placeholders.
None of the tools is imported before the user has done so, and the user's model is not changed.
"""

from __future__ import annotations

import importlib
import io
import os
import re
import tempfile
from pathlib import Path
from typing import Any, Callable, NamedTuple

from ._errors import InputError


class Draft(NamedTuple):
    """An LP file, the variables' own names by their placeholders, and the variables that the writer has added."""

    title: str
    text: str
    names: dict[str, str]
    helpers: tuple[str, ...] = ()


def _through_file(write: Callable[[str], object]) -> str:
    handle, file = tempfile.mkstemp(".lp", "fdt-")
    os.close(handle)
    try:
        write(file)
        return Path(file).read_text(encoding="utf-8", errors="replace")
    finally:
        os.unlink(file)


def _numbered(names: list[str]) -> dict[str, str]:
    return {f"v{i:09}": name for i, name in enumerate(names)}


def _gurobi(model: Any) -> Draft:
    model.update()
    names = _numbered([variable.VarName for variable in model.getVars()])
    with model.copy() as copy:
        copy.setAttr("VarName", copy.getVars(), list(names))
        for i, row in enumerate(copy.getConstrs()):
            row.ConstrName, row.Lazy = f"r{i}", 0
        return Draft(model.ModelName, _through_file(copy.write), names, ("Constant",))


def _pulp(model: Any) -> Draft:
    parts = model.deepcopy().toDict()
    names = _numbered([variable["name"] for variable in parts["variables"] if variable["name"] != "__dummy"])
    placeholders = {name: placeholder for placeholder, name in names.items()}
    rows = [parts["objective"], *parts["constraints"]]
    for entry in [*parts["variables"], *(term for row in rows for term in row["coefficients"])]:
        entry["name"] = placeholders.get(entry["name"], "dummy")
    for i, row in enumerate(rows):
        row["name"] = f"r{i}"
    _, copy = importlib.import_module("pulp").LpProblem.fromDict(parts)
    text = _through_file(copy.writeLP)
    # PuLP leaves the objective's constant out.
    if constant := getattr(model.objective, "constant", 0):
        text = text.replace("\nSubject To\n", f" {float(constant):+}\nSubject To\n", 1)
    return Draft(model.name, text, names, ("dummy", "__dummy"))


def _pyomo(model: Any) -> Draft:
    text = io.StringIO()
    symbols = importlib.import_module("pyomo.repn.plugins.lp_writer").LPWriter().write(model, text).symbol_map
    written = {id(part): (symbol, part) for symbol, part in symbols.bySymbol.items() if part.is_variable_type()}
    declared = model.component_data_objects(importlib.import_module("pyomo.core").Var)
    own = [written.pop(id(variable)) for variable in declared if id(variable) in written]
    # What is left belongs to no block, as the writer's constant, or to a block outside this one.
    own += [(symbol, variable) for symbol, variable in written.values() if variable.parent_block() is not None]
    helpers = tuple(symbol for symbol, variable in written.values() if variable.parent_block() is None)
    return Draft(model.name, text.getvalue(), {symbol: variable.name for symbol, variable in own}, helpers)


def _highs(model: Any) -> Draft:
    whole = model.getModel()
    given = dict(enumerate(whole.lp_.col_names_))
    names = _numbered([given.get(i) or f"c{i}" for i in range(whole.lp_.num_col_)])
    whole.lp_.col_names_, whole.lp_.row_names_ = list(names), [f"r{i}" for i in range(whole.lp_.num_row_)]
    copy = importlib.import_module("highspy").Highs()
    copy.silent()
    copy.passModel(whole)
    # HiGHS writes 0.12345 as 0.12345000000000001.
    text = re.sub(r"\d+\.\d{9,}(e[-+]\d+)?", lambda number: repr(float(number[0])), _through_file(copy.writeModel))
    return Draft(whole.lp_.model_name_, text, names)


def _scip(model: Any) -> Draft:
    # SCIP would leave some other kinds out, with only a warning.
    for row in model.getConss(transformed=False):
        if row.getConshdlrName() not in ("linear", "setppc", "logicor", "knapsack", "varbound"):
            raise InputError(f"the constraint {row.name} is of the kind {row.getConshdlrName()}, and not linear")
    variables = sorted(enumerate(model.getVars()), key=lambda pair: pair[1].getIndex())
    text = _through_file(lambda file: model.writeProblem(file, genericnames=True, verbose=False))
    return Draft(model.getProbName(), text, {f"x{i}": variable.name for i, variable in variables})


WRITERS: dict[tuple[str, str], Callable[[Any], Draft]] = {
    ("gurobipy", "Model"): _gurobi,
    ("pulp", "LpProblem"): _pulp,
    ("pyomo", "Block"): _pyomo,
    ("pyomo", "BlockData"): _pyomo,
    ("highspy", "Highs"): _highs,
    ("pyscipopt", "Model"): _scip,
}


def draft(model: object) -> Draft:
    for kind in type(model).__mro__:
        tool = kind.__module__.partition(".")[0]
        if writer := WRITERS.get((tool, kind.__name__)):
            try:
                return writer(model)
            except InputError:
                raise
            except Exception as error:
                raise InputError(f"{tool} cannot write the model: {error}") from error
    raise TypeError(f"expected a model of gurobipy, PuLP, Pyomo, highspy or PySCIPOpt, and not {type(model).__name__}")

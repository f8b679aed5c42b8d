"""Reads a model of PySCIPOpt."""

from __future__ import annotations

import functools
import importlib
from typing import Any

from .._errors import InputError
from .._linear import Linear, Number, Row, Variable, hidden_rows, not_linear

LINEAR = ("linear", "setppc", "logicor", "knapsack", "varbound")
PLUGINS = {"constraints": "constraint handler", "pricers": "pricer", "benders": "Benders decomposition"}


def read(model: Any) -> Linear:
    for kind, name in sorted(_plugins(model) - _own_plugins()):
        raise hidden_rows(f"the {PLUGINS[kind]} {name} is included")
    listed = model.getVars()
    own = sorted(listed, key=lambda x: x.getIndex())
    places = {x.getIndex(): i for i, x in enumerate(own)}
    return Linear(
        model.getProbName(),
        model.getObjectiveSense() == "maximize",
        [Variable(x.name, x.getLbOriginal(), x.getUbOriginal(), x.vtype() in ("BINARY", "INTEGER")) for x in own],
        {places[x.getIndex()]: x.getObj() for x in listed if x.getObj()},
        model.getObjoffset(),
        [_row(model, row, places) for row in model.getConss(transformed=False)],
    )


def _row(model: Any, row: Any, places: dict[int, int]) -> Row:
    if row.getConshdlrName() not in LINEAR:
        raise not_linear(f"the constraint {row.name} of the kind {row.getConshdlrName()}")
    if not (row.isChecked() or row.isEnforced()):
        raise InputError(f"the row {row.name} is neither checked nor enforced, so a solution need not obey it")
    if row.isModifiable():
        raise hidden_rows(f"the row {row.name} is modifiable")
    terms: dict[int, Number] = {}
    for x, amount in zip(model.getConsVars(row), model.getConsVals(row)):
        if x.getIndex() not in places:
            raise InputError(f"the row {row.name} has the negated variable {x.name}; write it as a linear row")
        terms[places[x.getIndex()]] = terms.get(places[x.getIndex()], 0) + amount
    return Row(terms, model.getLhs(row), model.getRhs(row))


def _plugins(model: Any) -> set[tuple[str, str]]:
    """Only their parameters show them."""
    paths = (key.split("/") for key in model.getParams() if key.startswith(tuple(PLUGINS)))
    return {(path[0], path[1]) for path in paths if len(path) > 2}


@functools.cache
def _own_plugins() -> set[tuple[str, str]]:
    return _plugins(importlib.import_module("pyscipopt").Model())

"""Reads a model of gurobipy."""

from __future__ import annotations

from typing import Any

from .._linear import Linear, Row, Variable, hidden_rows, not_linear

REFUSED = {
    "IsMultiObj": "several objectives",
    "NumScenarios": "scenarios",
    "NumQNZs": "a quadratic objective",
    "NumPWLObjVars": "a piecewise-linear objective",
    "NumQConstrs": "a quadratic constraint",
    "NumSOS": "an SOS constraint",
    "NumGenConstrs": "a general constraint",
    "NumNLConstrs": "a non-linear constraint",
}


def read(model: Any) -> Linear:
    model.update()
    for attribute, what in REFUSED.items():
        if getattr(model, attribute, 0):
            raise not_linear(what)
    if model.Params.LazyConstraints:
        raise hidden_rows("the parameter LazyConstraints is set")
    own = model.getVars()
    linear = Linear(model.ModelName, model.ModelSense < 0, [_variable(variable) for variable in own])
    for row in model.getConstrs():
        total = model.getRow(row)
        terms = dict(sorted((total.getVar(k).index, total.getCoeff(k)) for k in range(total.size())))
        linear.rows.append(Row(terms, None if row.Sense == "<" else row.RHS, None if row.Sense == ">" else row.RHS))
    used = {i for row in linear.rows for i in row.terms}
    costs = {i: variable.Obj for i, variable in enumerate(own) if variable.Obj or i not in used}
    linear.costs = {**costs, linear.helper(1, 1): model.ObjCon} if model.ObjCon else costs
    return linear


def _variable(own: Any) -> Variable:
    if own.VType in "SN":
        raise not_linear(f"the semi-continuous variable {own.VarName}")
    if own.VType == "B":
        return Variable(own.VarName, max(own.LB, 0), min(own.UB, 1), True)
    return Variable(own.VarName, own.LB, own.UB, own.VType == "I")

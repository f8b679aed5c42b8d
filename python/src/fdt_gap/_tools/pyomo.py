"""Reads a concrete model of Pyomo."""

from __future__ import annotations

import importlib
from typing import Any

from .._errors import InputError
from .._linear import Linear, Number, Row, Terms, Variable, not_linear

KNOWN = {"Block", "Var", "Constraint", "Objective", "Param", "Set", "RangeSet", "SetOf", "Expression"}
HARMLESS = {"Suffix", "Port", "ExternalFunction", "BuildAction", "BuildCheck"}


def refuse_kernel(_: Any) -> Linear:
    raise InputError("a model of pyomo.kernel is not read; build a ConcreteModel of pyomo.environ, or pass an LP file")


def read(model: Any) -> Linear:
    core = importlib.import_module("pyomo.core")
    if not model.parent_component().is_constructed():
        raise InputError("the model is abstract, and has no data yet; pass what its create_instance gives")
    for part in model.component_objects(active=True):
        if part.ctype.__name__ not in KNOWN | HARMLESS and len(part):
            raise not_linear(f"the {part.ctype.__name__} {part.name}")
    objectives = list(model.component_data_objects(core.Objective, active=True))
    if len(objectives) > 1:
        raise not_linear("several objectives (" + ", ".join(one.name for one in objectives) + ")")
    rows = [row for row in model.component_data_objects(core.Constraint, active=True) if row.has_lb() or row.has_ub()]
    sums = [_sum(one.expr, f"objective {one.name}") for one in objectives]
    sums += [_sum(row.body, f"constraint {row.name}") for row in rows]

    used = {id(x): x for total in sums for x in total.linear_vars}
    declared = [x for x in model.component_data_objects(core.Var) if id(x) in used]
    own = {id(x): x for x in [*declared, *used.values()]}
    places = {key: i for i, key in enumerate(own)}
    # Terms stand in the order in which their components are first met.
    components = {id(x.parent_component()): x.parent_component() for x in used.values()}
    ranks = {id(x): k for k, x in enumerate(x for component in components.values() for x in component.values())}

    def terms(total: Any) -> Terms:
        pairs = sorted(zip(map(id, total.linear_vars), total.linear_coefs), key=lambda pair: ranks[pair[0]])
        return {places[key]: amount for key, amount in pairs}

    maximizes = bool(objectives) and not objectives[0].is_minimizing()
    linear = Linear(model.name, maximizes, [_variable(x) for x in own.values()])
    costs, constant = (terms(sums[0]), sums[0].constant) if objectives else ({}, 1)
    linear.costs = {linear.helper(1, 1): constant, **costs} if constant or not costs else costs
    for row, total in zip(rows, sums[len(objectives) :]):
        bounds = _less(row.lb, total.constant), _less(row.ub, total.constant)
        linear.rows.append(Row(terms(total) or {linear.helper(1, 1): 0}, *bounds))
    if not any(total.linear_vars for total in sums[len(objectives) :]):
        linear.rows.append(Row({linear.helper(1, 1): 1}, 1, 1))
    return linear


def _less(bound: Number | None, constant: Number) -> Number | None:
    return None if bound is None else bound - constant


def _sum(expression: Any, what: str) -> Any:
    total = importlib.import_module("pyomo.repn").generate_standard_repn(expression, quadratic=False)
    if not total.is_linear():
        raise not_linear("the non-linear " + what)
    return total


def _variable(own: Any) -> Variable:
    start, _, step = own.domain.get_interval() or (None, None, None)
    if not (step == 0 or (step == 1 and (start is None or start % 1 == 0))):
        raise not_linear(f"the variable {own.name}, whose domain {own.domain} is no range of reals or of integers")
    lower, upper = own.bounds
    return Variable(own.name, lower, upper, step == 1)

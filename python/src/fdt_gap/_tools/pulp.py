"""Reads a model of PuLP 3 or 4."""

from __future__ import annotations

from typing import Any

from .._linear import Linear, Row, Terms, Variable, not_linear


def read(model: Any) -> Linear:
    if model.has_sos() if hasattr(model, "has_sos") else model.sos1 or model.sos2:
        raise not_linear("an SOS constraint")
    used = model.exported_variables() if hasattr(model, "exported_variables") else model.variables()
    own = [variable for variable in used if variable.name != "__dummy"]
    # Two variables may have one name, and == on them makes a row. Their hashes tell them apart.
    places = {hash(variable): i for i, variable in enumerate(own)}

    def terms(total: Any) -> Terms:
        return dict(sorted((places[hash(x)], amount) for x, amount in total.items() if x.name != "__dummy"))

    variables = [Variable(x.name, x.lowBound, x.upBound, x.cat != "Continuous") for x in own]
    linear = Linear(model.name, model.sense < 0, variables)
    if model.objective is not None:
        linear.costs, linear.constant = terms(model.objective), model.objective.constant
    linear.costs = linear.costs or {linear.helper(0, 0): 1}
    rows = model.constraints() if callable(model.constraints) else model.constraints.values()
    zero: Terms = {}
    for _, row in sorted(enumerate(rows, 1), key=lambda numbered: str(numbered[0])):
        total = terms(row)
        if not total and not zero:
            zero = {linear.helper(0, None, "constant_2"): 1}
            linear.rows.append(Row(zero, 0, 0))
        linear.rows.append(Row(total or zero, row.getLb(), row.getUb()))
    return linear

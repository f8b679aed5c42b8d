"""Reads a model of highspy."""

from __future__ import annotations

from typing import Any

from .._linear import Linear, Number, Row, Variable, hidden_rows, not_linear


def read(model: Any) -> Linear:
    whole = model.getModel()
    lp = whole.lp_
    if whole.hessian_.dim_:
        raise not_linear("a quadratic objective")
    if hasattr(model, "getNumLinearObjectives") and model.getNumLinearObjectives():
        raise not_linear("an objective from addLinearObjective, which takes the place of the columns' costs")
    if getattr(getattr(model, "cbMipDefineLazyConstraints", None), "callbacks", None):
        raise hidden_rows("a callback defines lazy constraints")
    names, kinds = dict(enumerate(lp.col_names_)), dict(enumerate(kind.name for kind in lp.integrality_))
    linear = Linear(lp.model_name_, lp.sense_.name == "kMaximize", [], constant=lp.offset_)
    for i, (lower, upper) in enumerate(zip(lp.col_lower_, lp.col_upper_)):
        name, kind = names.get(i) or f"c{i}", kinds.get(i, "kContinuous")
        if kind not in ("kContinuous", "kInteger"):
            raise not_linear(f"the variable {name} of the kind {kind}")
        linear.variables.append(Variable(name, lower, upper, kind == "kInteger"))
    linear.costs = {i: cost for i, cost in enumerate(lp.col_cost_) if cost}
    linear.rows = [Row(*parts) for parts in zip(_rows(lp), lp.row_lower_, lp.row_upper_)]
    return linear


def _rows(lp: Any) -> list[dict[int, Number]]:
    matrix = lp.a_matrix_
    starts, indices, values = matrix.start_, matrix.index_, matrix.value_
    is_by_column = matrix.format_.name == "kColwise"
    rows: list[dict[int, Number]] = [{} for _ in range(lp.num_row_)]
    for line in range(lp.num_col_ if is_by_column else lp.num_row_):
        for k in range(starts[line], starts[line + 1]):
            row, column = (indices[k], line) if is_by_column else (line, indices[k])
            rows[row][column] = values[k]
    return [dict(sorted(row.items())) for row in rows]

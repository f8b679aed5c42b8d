"""A linear model as it is read from any tool, and its LP file, in which no number is rounded."""

from __future__ import annotations

import math
import numbers
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, Union

from ._errors import InputError

Number = Union[float, Fraction]
Terms = Mapping[int, Number]

# The solvers take a bound of this size for none.
INFINITE = 1e20


class Variable(NamedTuple):
    """A bound that is None is absent."""

    name: str
    lower: Number | None
    upper: Number | None
    is_integer: bool


class Row(NamedTuple):
    terms: Terms
    lower: Number | None
    upper: Number | None


@dataclass
class Linear:
    """Terms give a coefficient by a variable's place in the list.

    The engine numbers the variables in the order of the terms. Stored rows and certificates hold that order, that
    of the rows, and any helper that a tool's own files have. So a tool's reader must not change those.
    """

    title: str
    maximizes: bool
    variables: list[Variable]
    costs: Terms = field(default_factory=dict)
    constant: Number = 0
    rows: list[Row] = field(default_factory=list)
    helpers: list[Variable] = field(default_factory=list)

    def helper(self, lower: int, upper: int | None, name: str = "constant") -> int:
        """The place of a variable that stands for a number, and that is not one of the user's."""
        variable = Variable(name, lower, upper, False)
        if variable not in self.helpers:
            self.helpers.append(variable)
        return len(self.variables) + self.helpers.index(variable)

    def lp(self, names: Sequence[str]) -> str:
        if not names:
            raise InputError("the model has no variables")
        return "\n".join(self._lines(names)) + "\n"

    def _lines(self, names: Sequence[str]) -> Iterator[str]:
        def total(terms: Terms) -> str:
            return "".join(f" {_signed(amount)} {names[i]}" for i, amount in terms.items())

        yield "Maximize" if self.maximizes else "Minimize"
        yield f" cost:{total(self.costs)} {_signed(self.constant)}"
        yield "Subject To"
        for k, (terms, lower, upper) in enumerate(self.rows):
            lower, upper = _bound(lower, -1), _bound(upper, 1)
            for relation, side in [("=", lower)] if lower == upper else [(">=", lower), ("<=", upper)]:
                if side is not None:
                    yield f" r{k}:{total(terms)} {relation} {_signed(side)}"
        yield "Bounds"
        for name, variable in zip(names, [*self.variables, *self.helpers]):
            lower, upper = _bound(variable.lower, -1), _bound(variable.upper, 1)
            least, most = "-inf" if lower is None else _signed(lower), "inf" if upper is None else _signed(upper)
            yield f" {least} <= {name} <= {most}"
        yield "General"
        yield from (f" {name}" for name, variable in zip(names, self.variables) if variable.is_integer)
        yield "End"


def not_linear(what: str) -> InputError:
    return InputError(f"the model has {what}, and FDT takes only linear rows and one linear objective")


def hidden_rows(cause: str) -> InputError:
    return InputError(f"{cause}, so the model may have rows or variables that FDT cannot see; add them to the model")


def _bound(value: Number | None, side: int) -> Number | None:
    return None if value is None or side * value >= INFINITE else value


def _signed(value: Number) -> str:
    """A float is written with all its digits, and the engine tells whether it is a rounded fraction."""
    if isinstance(value, (numbers.Rational, Decimal)):
        text = str(Fraction(value))
    elif math.isfinite(value):
        text = repr(float(value))
    else:
        raise InputError(f"the model has the number {value}")
    return text if text.startswith("-") else "+" + text

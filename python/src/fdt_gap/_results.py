"""What the calls give, and how that is displayed."""

from __future__ import annotations

import html
import os
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Literal

Status = Literal["exact", "lower_bound", "unbounded_gap", "infeasible"]

MOST_SHOWN = 60


class _Displayed:
    """Shows as a headline and some labelled lines, in a terminal and in a notebook."""

    @property
    def headline(self) -> str:
        """What is proved, in a sentence."""
        raise NotImplementedError

    def _lines(self) -> list[tuple[str, str]]:
        raise NotImplementedError

    def __repr__(self) -> str:
        lines = [self.headline, *(f"  {label:<12} {text}" for label, text in self._lines())]
        return "\n".join("".join(c if c.isprintable() else "?" for c in line) for line in lines)

    def _repr_html_(self) -> str:
        left = 'style="text-align: left"'
        rows = "".join(
            f"<tr><th {left}>{label}</th><td {left}><code>{html.escape(text)}</code></td></tr>"
            for label, text in self._lines()
        )
        return f"<p><strong>{html.escape(self.headline)}</strong></p><table>{rows}</table>"


def _gap_words(status: Status, value: Fraction | None) -> str:
    if value is not None:
        return str(value) if status == "exact" else f"at least {value}"
    return {"unbounded_gap": "infinite", "infeasible": "not defined, as there is no integer solution"}.get(
        status, "not known"
    )


def _question(sense: str, over: tuple[str, ...]) -> tuple[str, str]:
    return (
        "Ratio",
        f"{'LP/IP' if sense == 'maximize' else 'IP/LP'}, over {' and '.join(over) or 'all non-negative costs'}",
    )


def _some(items: list[str], joint: str) -> str:
    more = [f"... ({len(items) - MOST_SHOWN} more)"] if len(items) > MOST_SHOWN else []
    return joint.join(items[:MOST_SHOWN] + more) or "0"


def _non_zeros(values: Mapping[str, Fraction]) -> str:
    return _some([f"{name} = {value}" for name, value in values.items() if value], ", ")


@dataclass(frozen=True, repr=False)
class Inequality:
    """An inequality that every solution obeys, and that a worst point breaks. Its numbers are whole."""

    terms: dict[str, Fraction]
    relation: Literal[">=", "<="]
    bound: Fraction
    violation: Fraction
    """How far the point is beyond the bound."""
    strongest: bool
    """Whether it is proved that no coefficient can be improved."""
    certificate: str | None
    """The JSON that proves it valid."""

    def __repr__(self) -> str:
        names = {name: name if name[:1].isalpha() and " " not in name else f"({name})" for name in self.terms}
        terms = [names[name] if amount == 1 else f"{amount} {names[name]}" for name, amount in self.terms.items()]
        return f"{_some(terms, ' + ')} {self.relation} {self.bound}"


@dataclass(frozen=True, repr=False)
class Gap(_Displayed):
    """What is proved about the integrality gap of a model."""

    status: Status
    value: Fraction | None
    """The gap if the status is "exact", and a lower bound on it if the status is "lower_bound"."""
    point: dict[str, Fraction] | None
    """The worst point."""
    worst_costs: dict[str, Fraction] | None
    inequality: Inequality | None
    """The missing inequality, if the gap is known to be above 1."""
    certificate: str | None
    """The JSON that proves the lower bound, for `verify`."""
    message: str | None
    """Why the value is only a lower bound."""
    sense: Literal["minimize", "maximize"]
    over: tuple[str, ...]
    cuts: tuple[str, ...]
    read_as: str
    """The model's size, and anything that the reader had to assume."""
    extreme_points: int
    fractional_points: int
    symmetries: int | None
    orbits: int | None

    @property
    def headline(self) -> str:
        return f"The gap is {_gap_words(self.status, self.value)}."

    def _lines(self) -> list[tuple[str, str]]:
        lines = [("Read as", self.read_as), _question(self.sense, self.over), *(("Cuts", r) for r in self.cuts)]
        if self.message:
            lines.append(("Not exact", self.message))
        if self.point is not None and self.worst_costs is not None:
            lines += [("Point", _non_zeros(self.point)), ("Worst costs", _non_zeros(self.worst_costs))]
        if self.inequality is not None:
            lines.append(("Missing", repr(self.inequality)))
        return lines


@dataclass(frozen=True, repr=False)
class Step(Inequality):
    """One round of a ladder: the inequality that was added, and the gap before that."""

    status: Status
    value: Fraction | None
    copies: int
    """How many rows were added, which are the inequality and its symmetric images."""

    def __repr__(self) -> str:
        return f"<gap {_gap_words(self.status, self.value)}, then {self._addition()}>"

    def _addition(self) -> str:
        return super().__repr__() + (f", with its images as {self.copies} rows" if self.copies > 1 else "")


@dataclass(frozen=True, repr=False)
class Ladder(_Displayed):
    """How a model was strengthened. The status and the value are about the stronger model."""

    status: Status
    value: Fraction | None
    steps: list[Step]
    message: str | None
    """Why the work stopped, unless the gap is 1."""
    left_out: Inequality | None
    """An inequality that was not added, because its images are too many."""
    lp: str
    """The stronger model, as the text of an LP file."""
    sense: Literal["minimize", "maximize"]
    over: tuple[str, ...]
    cuts: tuple[str, ...]

    def write(self, path: str | os.PathLike[str]) -> None:
        """Writes the stronger model as an LP file."""
        Path(path).write_text(self.lp, encoding="utf-8")

    @property
    def headline(self) -> str:
        rounds = "1 round" if len(self.steps) == 1 else f"{len(self.steps)} rounds"
        return f"After {rounds}, the gap is {_gap_words(self.status, self.value)}."

    def _lines(self) -> list[tuple[str, str]]:
        lines = [_question(self.sense, self.over), *(("Cuts", r) for r in self.cuts)]
        for number, step in enumerate(self.steps, 1):
            lines += [("Gap", _gap_words(step.status, step.value)), (f"Round {number}", step._addition())]
        lines.append(("Gap", _gap_words(self.status, self.value)))
        if self.left_out is not None:
            lines.append(("Missing", repr(self.left_out)))
        return [*lines, ("Stopped", self.message)] if self.message else lines


class Verdict(str):
    """One of "proved", "undecided", "refused" and "false". `reason` says what is proved, or why nothing is."""

    reason: str

    def __new__(cls, word: str, reason: str = "") -> Verdict:
        verdict = super().__new__(cls, word)
        verdict.reason = reason
        return verdict

    def __bool__(self) -> bool:
        """Only "proved" is true, so that `assert verify(...)` can fail."""
        return self == "proved"

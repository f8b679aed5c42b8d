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


@dataclass(frozen=True, repr=False)
class _Answer(_Displayed):
    """What is proved about a gap, and which gap that is."""

    status: Status
    value: Fraction | None
    """The gap if the status is "exact", and a lower bound on it if the status is "lower_bound"."""
    sense: Literal["minimize", "maximize"]
    over: tuple[str, ...]
    cuts: tuple[str, ...]
    lift: int
    against: str | None
    """The name of the second model, if two relaxations are compared."""
    against_cuts: tuple[str, ...]

    def _question(self) -> list[tuple[str, str]]:
        parts = ["IP", "LP"] if self.against is None else ["second LP", "first LP"]
        ratio = "/".join(reversed(parts) if self.sense == "maximize" else parts)
        lines = [("Ratio", f"{ratio}, over {' and '.join(self.over) or 'all non-negative costs'}")]
        lines += [("Cuts", rule) for rule in self.cuts]
        if self.lift:
            lines.append(("Lifted", f"by {_rounds(self.lift)} of Sherali-Adams"))
        if self.against is not None:
            lines.append(("Against", ", with the cuts ".join([self.against, *self.against_cuts])))
        return lines

    def _sentence(self) -> str:
        words = _gap_words(self.status, self.value)
        if self.against is None:
            return f"the gap is {words}."
        is_strong = self.status == "exact" and self.value is not None and self.value <= 1
        words += ", so the first relaxation is at least as strong" * is_strong
        return f"the worst ratio of the LP values is {words}."


def _rounds(count: int) -> str:
    return "1 round" if count == 1 else f"{count} rounds"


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
class Gap(_Answer):
    """What is proved about the integrality gap of a model."""

    point: dict[str, Fraction] | None
    """The worst point."""
    worst_costs: dict[str, Fraction] | None
    inequality: Inequality | None
    """The missing inequality, if the gap is known to be above 1."""
    certificate: str | None
    """The JSON that proves the lower bound, for `verify`."""
    message: str | None
    """Why the value is only a lower bound."""
    read_as: str
    """The model's size, and anything that the reader had to assume."""
    extreme_points: int
    fractional_points: int
    symmetries: int | None
    orbits: int | None

    @property
    def headline(self) -> str:
        return "T" + self._sentence()[1:]

    def _lines(self) -> list[tuple[str, str]]:
        lines = [("Read as", self.read_as), *self._question()]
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
class Ladder(_Answer):
    """How a model was strengthened. The status and the value are about the stronger model."""

    steps: list[Step]
    message: str | None
    """Why the work stopped, unless the gap is 1."""
    left_out: Inequality | None
    """An inequality that was not added, because its images are too many."""
    lp: str
    """The stronger model, as the text of an LP file."""

    def write(self, path: str | os.PathLike[str]) -> None:
        """Writes the stronger model as an LP file."""
        Path(path).write_text(self.lp, encoding="utf-8")

    @property
    def headline(self) -> str:
        return f"After {_rounds(len(self.steps))}, {self._sentence()}"

    def _lines(self) -> list[tuple[str, str]]:
        lines = self._question()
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

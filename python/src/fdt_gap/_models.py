"""A user's model as the engine gets it, and the way back to the user's names."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import zip_longest
from typing import NamedTuple

from . import _tools

KEYWORD = re.compile(
    r"(?i)(min|max)(imi[sz]e|imum)?|subject|such|s\.t\.?|st\.?|bounds?|bin(ary|aries)?|gen(erals?)?|int(egers?|s)?"
    r"|end|semis?|sos[12]?|lazy|user|free|pwlobj|inf(inity)?|nan"
)


class Source(NamedTuple):
    """A file, or a text with a name.

    `names` gives a variable's own name by its name in the text. It is None for a file, whose names are the user's.
    """

    name: str
    text: str | None = None
    names: Mapping[str, str] | None = None

    def json(self) -> dict[str, str | None]:
        return {"name": self.name, "text": self.text}

    def own(self, values: Mapping[str, str]) -> dict[str, Fraction]:
        """The values of the user's variables, by their own names and in their own order."""
        names = {name: name for name in values} if self.names is None else self.names
        return {own: Fraction(values[name]) for name, own in names.items() if name in values}


def source(model: object, first: Source | None = None) -> Source:
    # Java's working directory is the one that Python had at the first call.
    if isinstance(model, (str, os.PathLike)):
        return Source(os.path.abspath(os.fsdecode(model)))
    return written(model, first)


def written(model: object, first: Source | None = None) -> Source:
    """The LP file of a modelling tool's model, with names that are as near to the user's as such a file allows.

    If it is to be compared with a first model, two variables get the same name just if the user has given them that.
    """
    linear = _tools.read(model)
    own = _distinct(variable.name for variable in linear.variables)
    legal = _distinct([*_legal(own), *(helper.name for helper in linear.helpers)], favoured=own)
    if first is not None and first.names is not None:
        shared = {name: spelt for spelt, name in first.names.items()}
        pairs = list(zip_longest(own, legal))
        rest = iter(_distinct([*first.names, *(spelt for name, spelt in pairs if name not in shared)])[len(shared) :])
        legal = [shared.get(name) or next(rest) for name, _ in pairs]
    return Source(linear.title or "model", linear.lp(legal), dict(zip(legal, own)))


def _legal(names: list[str]) -> list[str]:
    """The rules for costs go by stems and indices. So those are kept where they can be, and always kept apart."""
    split = [re.split(r"([][(),])" if "," in name else r"([][()_])", name) for name in names]
    holders = {part.strip("_"): part.strip(" _") for parts in split for part in parts if _plain(part, "-") == part}

    def apart(part: str, unfit: str) -> str:
        plain, count = _plain(part, unfit), 1
        while plain != part and holders.setdefault(plain.strip("_"), part.strip(" _")) != part.strip(" _"):
            count += 1
            plain = f"{_plain(part, unfit).strip('_')}.{count}"
        return plain

    legal = []
    for name, parts in zip(names, split):
        # A minus can stand only within one pair of brackets.
        unfit = "" if re.fullmatch(r"[^-\[(]+(\[[^\[\]]*]|\([^()]*\))", name) else "-"
        name = "".join(apart(part, unfit) for part in parts)
        name = name if re.match(r"[^\W\d]", name) else "_" + name
        legal.append(name + "_" if KEYWORD.fullmatch(name) else name)
    return legal


def _plain(part: str, unfit: str) -> str:
    return "".join(c if c.isprintable() and c not in " +<>=:^*\\" + unfit else "_" for c in part)


def _distinct(names: Iterable[str], favoured: Iterable[str] = ()) -> list[str]:
    """The names, with a number after each repeat. A name stays with the place that has it among the favoured."""
    wanted = list(names)
    holders = {name: i for i, name in reversed(list(enumerate(wanted)))}
    holders.update({name: i for i, name in enumerate(favoured) if wanted[i] == name})
    counts: dict[str, int] = {}
    for i, stem in enumerate(wanted):
        while holders.setdefault(wanted[i], i) != i:
            counts[stem] = counts.get(stem, 1) + 1
            wanted[i] = f"{stem}_{counts[stem]}"
    return wanted

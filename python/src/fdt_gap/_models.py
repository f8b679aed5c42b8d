"""A user's model as the engine gets it, and the way back to the user's names."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import NamedTuple

from . import _writers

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


def source(model: object) -> Source:
    # Java's working directory is the one that Python had at the first call.
    return Source(os.path.abspath(os.fsdecode(model))) if isinstance(model, (str, os.PathLike)) else written(model)


def written(model: object) -> Source:
    """The LP file of a modelling tool's model, with names that are as near to the user's as such a file allows."""
    draft = _writers.draft(model)
    own = _distinct(draft.names.values())
    legal = _distinct([*map(_legal, own), *("constant" for _ in draft.helpers)], favoured=own)
    renamed = dict(zip([*draft.names, *draft.helpers], legal))
    lines = "".join(line for line in draft.text.splitlines(keepends=True) if not line.startswith("\\"))
    text = re.sub(r"\b[A-Za-z_]\w*\b(?!:)", lambda word: renamed.get(word[0], word[0]), lines)
    return Source(draft.title or "model", text, dict(zip(legal, own)))


def _legal(name: str) -> str:
    """A name keeps its stem and its indices if it can, because the rules for costs go by those."""
    name = "".join(c if c.isprintable() and c not in " +<>=:^*\\" else "_" for c in name)
    if not re.fullmatch(r"[^-\[(]+(\[[^\[\]]*]|\([^()]*\))", name):
        name = name.replace("-", "_")
    if not re.match(r"[^\W\d]", name):
        name = "_" + name
    return name + "_" if KEYWORD.fullmatch(name) else name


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

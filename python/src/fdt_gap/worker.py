"""A packed function as a formulation's command: `python -m fdt_gap.worker FILE`.

It reads lines of graph6 or digraph6, and answers each with an LP file or with `skip`. Stored studies name this module.
"""

from __future__ import annotations

import os
import sys
import traceback

from . import _function, _graph6, _models
from ._settings import rules


def _reply(built: object) -> str:
    model, cuts = built if isinstance(built, tuple) and len(built) == 2 else (built, ())
    if model is None:
        return "skip"
    return "".join(f"cuts {' '.join(rule.splitlines())}\n" for rule in rules(cuts)) + str(_models.written(model).text)


def main(path: str) -> int:
    # Whatever the function or a solver prints must not be taken for a model, and they must not read the graphs.
    with open(os.dup(0), "rb") as graphs, open(os.dup(1), "wb") as answers, open(os.devnull, "rb") as nothing:
        os.dup2(2, 1)
        os.dup2(nothing.fileno(), 0)
        # An executor that shares no disk with the driver has a copy in its own directory.
        with open(path if os.path.exists(path) else os.path.basename(path), "rb") as file:
            build = _function.unpack(file)
        for line in graphs:
            try:
                text = _reply(build(_graph6.read_graph(line)))
            except Exception as error:  # noqa: BLE001 (Any error is shown, without our own frame.)
                sys.stdout.flush()
                traceback.print_exception(type(error), error, error.__traceback__ and error.__traceback__.tb_next)
                return 1
            answers.write(text.strip().encode() + b"\n")
            answers.flush()
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))

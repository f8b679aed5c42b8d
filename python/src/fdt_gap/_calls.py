"""The calls about one model or one certificate."""

from __future__ import annotations

import json
import operator
import os
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path
from typing import Any

from . import _engine, _java, _models
from ._engine import Json
from ._errors import EngineError, InputError
from ._models import Source
from ._progress import Watcher
from ._results import Gap, Inequality, Ladder, Step, Verdict
from ._settings import Rules, Time, duration, rules

VERDICTS = ["proved", "undecided", "refused", "false"]


def gap(
    model: object,
    over: Rules = (),
    *,
    cuts: Rules = (),
    lift: int = 0,
    against: object = None,
    against_cuts: Rules = (),
    proof: str | os.PathLike[str] | None = None,
    time_limit: Time = 600,
    seed: int = 1,
    symmetry: bool = True,
    format: str = "auto",
    progress: Watcher = True,
) -> Gap:
    """Finds the integrality gap of a whole model, or a lower bound on it if time runs out.

    Args:
        model: A path, or a model of gurobipy, PuLP, Pyomo, highspy or PySCIPOpt. It is taken as it is written.
        over: A rule for the costs, such as "metric x", or several that hold together. With none, the gap is
            over all non-negative costs, and an objective that is not among those is refused.
        cuts: A rule such as "directed x >= 1", which adds a row for every cut of a network, or several.
        lift: The rounds of Sherali-Adams that the model gets first.
        against: A second model. The gap is then the worst ratio of the two LP values, which can be below 1.
            Variables are matched by name.
        against_cuts: Rules for the cuts of that second model.
        proof: A file for a proof of both sides, which is gzipped if its name ends in ".gz". If the gap is not exact
            or time runs out, there is no such file afterwards, and a warning says why.
        time_limit: In seconds, or a timedelta, or a text such as "10m".
        seed: That of the search for bad points. An exact answer does not depend on it.
        symmetry: Whether to use the model's symmetries.
        format: That of the file. "auto+literal" keeps 0.333333333333 as it is, and does not take it for 1/3.
        progress: Whether a long call shows how far it is, or a function that is told so.
    """
    source = _models.source(model)
    request = _request("gap", source, time_limit, seed, symmetry, format)
    request |= _asked(source, over, cuts, lift, against, against_cuts)
    if proof is not None:
        request["proof"] = os.path.abspath(proof)
    no_proof = None

    def read(reply: Json) -> Gap:
        nonlocal no_proof
        no_proof = reply.get("no_proof")
        return _gap(reply, source)

    answer = _engine.call(request, read, progress)
    if no_proof:
        warnings.warn(f"{proof} was not written, since {no_proof}", stacklevel=2)
    return answer


def strengthen(
    model: object,
    over: Rules = (),
    *,
    cuts: Rules = (),
    lift: int = 0,
    against: object = None,
    against_cuts: Rules = (),
    rounds: int | None = None,
    time_limit: Time = 600,
    seed: int = 1,
    symmetry: bool = True,
    format: str = "auto",
    progress: Watcher = True,
) -> Ladder:
    """Adds a model's missing inequalities with their symmetric images, until its gap is 1.

    It stops sooner after `rounds` inequalities, or at the time limit, which is for all rounds together.
    The other arguments are those of `gap`. Your model is not changed.
    """
    source = _models.source(model)
    request = _request("strengthen", source, time_limit, seed, symmetry, format)
    request |= _asked(source, over, cuts, lift, against, against_cuts)
    return _engine.call({**request, "rounds": rounds}, lambda reply: _ladder(reply, source), progress)


def verify(
    certificate: str | os.PathLike[str] | Mapping[str, Any] | None,
    model: object = None,
    over: Rules = (),
    *,
    cuts: Rules = (),
    lift: int = 0,
    against: object = None,
    against_cuts: Rules = (),
    time_limit: Time | None = None,
    standalone: bool = False,
) -> Verdict:
    """Checks a certificate or the proof of a gap exactly, and gives "proved", "undecided", "refused" or "false".

    Args:
        certificate: Its JSON, as a text or parsed, or a path. Of several lines, the worst verdict is given.
        model: If given, the certificate must be about the question that `gap` answers for this model.
        over: The rules for the costs of that question.
        cuts: The rules for the model's cuts.
        lift: The rounds by which it is lifted.
        against: The second model that it is compared with.
        against_cuts: The rules for the cuts of that one.
        time_limit: For each certificate. By default it is a minute, and the proof of a whole gap has none.
        standalone: Whether to use the checker in Python, which shares no code with the engine and takes no model.
            That checker is also used if there is no Java.
    """
    if certificate is None:
        return Verdict("refused", "there is no certificate")
    if isinstance(certificate, Mapping):
        proof = Source("certificate", json.dumps(dict(certificate)))
    elif isinstance(certificate, str) and not os.path.isfile(certificate):
        proof = Source("certificate", certificate)
    else:
        proof = Source(os.path.abspath(certificate))
    limit = None if time_limit is None else duration(time_limit)
    asked = _asked(None if model is None else _models.source(model), over, cuts, lift, against, against_cuts)
    is_alone = not any(asked.values())
    if standalone and not is_alone:
        raise InputError("the stand-alone checker takes no model and no rules")
    if standalone or (is_alone and not _has_java()):
        return _check_in_python(proof, limit)
    request = {"command": "verify", "certificate": proof.json(), "time_limit": limit, **asked}
    return _engine.call(request, lambda reply: Verdict(reply["verdict"], reply["reason"]))


def _has_java() -> bool:
    try:
        return bool(_java.find())
    except EngineError:
        return False


def _check_in_python(proof: Source, limit: str | None) -> Verdict:
    # The checker keeps its time with a signal, which only a process's main thread can do.
    with tempfile.TemporaryDirectory(prefix="fdt-") as folder:
        if proof.text is not None:
            Path(folder, proof.name).write_text(proof.text, encoding="utf-8", errors="replace")
        checker = [sys.executable, "-I", "-X", "utf8", str(_java.bundled("scripts/check-certificate"))]
        done = subprocess.run(
            [*checker, proof.name, *(["--time-limit", limit] if limit else [])],
            cwd=folder,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            check=False,
        )
    word = VERDICTS[done.returncode] if done.returncode in range(len(VERDICTS)) else "?"
    _, found, rest = done.stdout.partition(f": {word}: ")
    if not found:
        raise (InputError if word == "refused" else EngineError)(done.stderr.strip().removeprefix("error: "))
    return Verdict(word, rest.partition("\n")[0])


def _asked(model: Source | None, over: Rules, cuts: Rules, lift: int, against: object, against_cuts: Rules) -> Json:
    return {
        "model": model and model.json(),
        "over": rules(over),
        "cuts": rules(cuts),
        "lift": operator.index(lift),
        "against": None if against is None else _models.source(against, model).json(),
        "against_cuts": rules(against_cuts),
    }


def _request(command: str, model: Source, limit: Time, seed: int, symmetry: bool, format: str) -> Json:
    return {
        "command": command,
        "format": format if model.text is None else format.replace("auto", "lp"),
        "time_limit": duration(limit),
        "seed": int(seed),
        "symmetry": bool(symmetry),
    }


def _verdict(reply: Json) -> Json:
    return {"status": reply["status"], "value": reply["gap_exact"] and Fraction(reply["gap_exact"])}


def _question(reply: Json) -> Json:
    plain = {key: reply[key] for key in ("message", "sense", "lift", "against")}
    return plain | {key: tuple(reply[key]) for key in ("over", "cuts", "against_cuts")}


def _inequality(reply: Json, certificate: str | None, source: Source) -> Json:
    return {
        "terms": source.own(reply["terms"]),
        "relation": reply["relation"],
        "bound": Fraction(reply["bound"]),
        "violation": Fraction(reply["violation"]),
        "strongest": reply["strongest"],
        "certificate": certificate,
    }


def _gap(reply: Json, source: Source) -> Gap:
    missing = reply["inequality"]
    return Gap(
        **_verdict(reply),
        **_question(reply),
        point=reply["point"] and source.own(reply["point"]),
        worst_costs=reply["worst_costs"] and source.own(reply["worst_costs"]),
        **{key: reply[key] for key in ("certificate", "read_as", "extreme_points", "fractional_points", "orbits")},
        inequality=missing and Inequality(**_inequality(missing, reply["inequality_certificate"], source)),
        symmetries=reply["symmetries"] and int(reply["symmetries"]),
    )


def _ladder(reply: Json, source: Source) -> Ladder:
    return Ladder(
        **_verdict(reply),
        **_question(reply),
        steps=[
            Step(**_verdict(step), **_inequality(step, certificate, source), copies=step["copies"])
            for step, certificate in zip(reply["steps"], reply["certificates"])
        ],
        left_out=reply["left_out"] and Inequality(**_inequality(reply["left_out"], None, source)),
        lp=reply["lp"],
    )

"""Studies of a formulation on graphs. Each call is one run of `fdt sweep`."""

from __future__ import annotations

import contextlib
import importlib.util
import json
import operator
import os
import re
import sys
import tempfile
import warnings
from collections import deque
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _graph6, _java, _shipping
from ._errors import FunctionError, InputError, Interrupted, of_exit_code, spark_extra
from ._function import Build
from ._process import JavaProcess
from ._progress import Progress, Watcher
from ._rows import experiments, labelled, no_rows, results
from ._settings import Rules, Time, duration, rules

if TYPE_CHECKING:
    import pandas

SOME_ROWS_FAILED = 1
SECONDS_TO_COMMIT = 60
FAULTS = ["failed", "invalid_input"]
UNANSWERED = [*FAULTS, "timeout"]
# A small sweep is mostly Spark's start. Java need not verify its classes, since it loads only Spark's and FDT's own.
# With twenty times its usual thresholds, the optimising compiler passes over most of them, and leaves the cores to the
# workers.
QUICK_START = [
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:-BytecodeVerificationRemote",
    "-XX:Tier4InvocationThreshold=100000",
    "-XX:Tier4MinInvocationThreshold=12000",
    "-XX:Tier4CompileThreshold=300000",
    "-XX:Tier4BackEdgeThreshold=800000",
]


class _Study(NamedTuple):
    folder: Path
    experiment: str
    sizes: list[int] | None
    seed: int
    master: str | None
    retry: bool
    progress: Watcher


def sweep(
    build: Build | str,
    vertices: int | Iterable[int] | None = None,
    *,
    out: str | os.PathLike[str],
    path: str | os.PathLike[str] | None = None,
    kind: str | None = None,
    marks: int | Iterable[int] = (),
    over: Rules = (),
    cuts: Rules = (),
    lift: int = 0,
    against: Build | str | None = None,
    against_cuts: Rules = (),
    labels: str | None = None,
    time_limit: Time = 60,
    name: str = "graphs",
    seed: int = 1,
    master: str | None = None,
    retry: bool = False,
    progress: Watcher = True,
) -> pandas.DataFrame:
    """Finds the gap of a formulation on every connected graph of some sizes, and gives a row for each graph.

    The same call again carries on with the study, and computes only what it lacks.

    Args:
        build: A function from a networkx graph, whose vertices are 0 to n - 1, to a model or to None for a graph
            that is to be skipped. It may return a pair of a model and its rules for cuts. Or `build` is the name
            of a formulation that comes with FDT.
        vertices: The numbers of vertices.
        out: The study's folder.
        path: In place of `vertices`, a file, folder or glob with your own graphs.
        kind: "graph", "bipartite", "digraph" or "tournament". For the last two, `build` gets a `DiGraph`.
        marks: The sizes of classes of marked vertices, which come first. With [1, 3], vertex 0 is in a class of its
            own, and 1 to 3 are in another. In a bipartite graph, each edge joins a marked vertex to a plain one.
        over: A rule for the costs, or several.
        cuts: A rule for cuts that every model has, or several.
        lift: The rounds of Sherali-Adams that every model gets.
        against: A second function or formulation. Each gap is then the worst ratio of the two LP values.
        against_cuts: A rule for cuts that every second model has, or several.
        labels: With "irrelevant", you vouch that the gap does not depend on how a graph's vertices are numbered,
            though the model does.
        time_limit: For each model, in seconds.
        name: That of the experiment. One study can hold several.
        seed: That of the study's random choices.
        master: The URL of a Spark cluster. Without one, all local cores are used.
        retry: Whether to compute the rows again that ran out of time. Rows that failed are always tried again.
        progress: Whether to show how far the sweep is, or a function that is told so.
    """
    sizes = None if vertices is None else _sizes(vertices)
    keys: dict[str, Any] = {"family": "graphs", "vertices": sizes, "path": path and os.path.abspath(path)}
    study = _Study(_folder(out), name, sizes, seed, master, retry, progress)
    keys |= _about_graphs(kind, marks, labels) | _about_models(over, cuts, lift, against_cuts, time_limit)
    return _run(study, build, against, keys)


def search(
    build: Build | str,
    sizes: int | Iterable[int],
    *,
    out: str | os.PathLike[str],
    chains: int = 4,
    steps: int | None = 10_000,
    from_: str | os.PathLike[str] | None = None,
    kind: str | None = None,
    marks: int | Iterable[int] = (),
    over: Rules = (),
    cuts: Rules = (),
    lift: int = 0,
    against: Build | str | None = None,
    against_cuts: Rules = (),
    labels: str | None = None,
    time_limit: Time = 60,
    name: str = "search",
    seed: int = 1,
    master: str | None = None,
    retry: bool = False,
    progress: Watcher = True,
) -> pandas.DataFrame:
    """Searches for the graphs on which a formulation is worst, and gives a row for each chain of the search.

    The largest gap among the rows is only a lower bound for its size. `sizes` are numbers of vertices, `chains` is
    the number of independent runs for each size, and `steps` is their length. With None, that is the length that a
    config has by default. `from_` is the folder of an earlier study, whose worst graphs the chains start from. The
    rest is as for `sweep`.
    """
    study = _Study(_folder(out), name, _sizes(sizes), seed, master, retry, progress)
    keys: dict[str, Any] = {"family": "search", "sizes": study.sizes, "chains": chains, "steps": steps}
    keys["from"] = from_ and os.path.abspath(from_)
    keys |= _about_graphs(kind, marks, labels) | _about_models(over, cuts, lift, against_cuts, time_limit)
    return _run(study, build, against, keys)


def _about_graphs(kind: str | None, marks: int | Iterable[int], labels: str | None) -> dict[str, Any]:
    return {"kind": kind, "marks": _sizes(marks) or None, "labels": labels}


def _about_models(over: Rules, cuts: Rules, lift: int, against_cuts: Rules, time_limit: Time) -> dict[str, Any]:
    return {
        "over": rules(over) or None,
        "cuts": rules(cuts) or None,
        "lift": operator.index(lift) or None,
        "against-cuts": rules(against_cuts) or None,
        "time-limit": duration(time_limit),
    }


def _sizes(sizes: int | Iterable[int]) -> list[int]:
    return [operator.index(size) for size in (sizes if isinstance(sizes, Iterable) else [sizes])]


def _folder(out: str | os.PathLike[str]) -> Path:
    if "://" in os.fspath(out):
        raise InputError(f"{out} is a URI, and a study that is swept from Python needs a folder on a disk")
    return Path(out).resolve()


def _run(study: _Study, build: Build | str, against: Build | str | None, keys: dict[str, Any]) -> pandas.DataFrame:
    for module in "pandas", "pyarrow":
        # Importing them is slow, and can wait until Java is starting.
        if module not in sys.modules and importlib.util.find_spec(module) is None:
            spark_extra(module)
    _java.command([], with_spark=True)  # This says what is missing, before any file is written.
    if not re.fullmatch(r"[A-Za-z0-9][\w-]*", study.experiment):
        raise InputError(f"the name {study.experiment!r} may hold only letters, digits, - and _")
    functions = {}
    roles = [(build, "formulation", "command", ""), (against, "against", "against-command", ".against")]
    for given, named, commanded, suffix in roles[: 1 if against is None else 2]:
        if isinstance(given, str):
            keys = {**keys, named: given}
        elif callable(given):
            file = study.folder / "functions" / f"{study.experiment}{suffix}.pickle"
            functions[file], keys = given, {**keys, commanded: _shipping.command(file)}
        else:
            raise TypeError(f"expected a function from a graph to a model, and not {type(given).__name__}")
    samples = _graph6.samples(min(study.sizes or [0]), str(keys["kind"]).lower(), sum(keys["marks"] or []))
    with _shipping.stored(functions, study.folder, samples) if functions else contextlib.nullcontext():
        files = ",".join(file.as_uri() for file in functions)
        _sweep(study, keys, [f"-Dspark.files={files}"] if study.master and files else [])
    rows = _rows(study)
    _report_faults(rows, study)
    if keys["family"] == "graphs" and (graph := labelled(study.folder, study.experiment)):
        words = f"the model depends on how the vertices are numbered: {graph}. Each graph was tried in one labelling"
        words += " only, so the largest gap among the rows may not be that of the class"
        warnings.warn(words + ". If some vertices have a role of their own, name them with marks", stacklevel=3)
    return rows


def _sweep(study: _Study, keys: dict[str, Any], options: list[str]) -> None:
    experiment = {"methods": ["gap"], **{key: value for key, value in keys.items() if value is not None}}
    with tempfile.TemporaryDirectory(prefix="fdt-") as scratch:
        config = Path(scratch, re.sub(r"[^\w-]", "_", study.folder.name) + ".conf")
        config.write_text(json.dumps({"seed": study.seed, "experiments": {study.experiment: experiment}}))
        arguments = ["sweep", str(config), "--out", str(study.folder)]
        arguments += ["--master", study.master] if study.master else []
        has_faults = _is_stored(study) and _rows(study, "status").status.isin(FAULTS).any()
        arguments += ["--retry"] if study.retry or has_faults else []
        options = ["-Dfdt.endsWithInput=true", *QUICK_START, *options]
        command = _java.command(arguments, with_spark=True, options=options)
        code, log = _follow(JavaProcess(command, follows_errors=True), study)
    if code != 0:
        errors = [line.removeprefix("error: ") for line in log if line.startswith("error: ")]
        # That code is also Java's own, when it cannot start.
        if errors or code != SOME_ROWS_FAILED or not _rows(study, "status").status.isin(UNANSWERED).any():
            message = errors[-1] if errors else "\n".join([f"the sweep ended with the exit code {code}", *log])
            raise of_exit_code(code, message.replace(f"{config}: ", "").replace(str(config), "the settings"))


def _follow(process: JavaProcess, study: _Study) -> tuple[int, list[str]]:
    """Waits for a sweep. Gives its exit code, and the last lines of its log."""
    log: deque[str] = deque(maxlen=20)
    try:
        spark_extra("pandas")
        with Progress(study.progress) as progress:
            while (line := process.line(0.2)) is not None:
                if line:
                    log.append(line)
                    progress.show(line)
        return process.end(SECONDS_TO_COMMIT)[0], list(log)
    except BaseException as error:
        if process.is_running():
            process.close_input()
            with contextlib.suppress(KeyboardInterrupt):
                process.end(SECONDS_TO_COMMIT)
        if isinstance(error, KeyboardInterrupt):
            raise Interrupted("The study is unfinished, and the same call carries on.", _rows(study)) from None
        raise


def _is_stored(study: _Study) -> bool:
    return study.experiment in experiments(study.folder, may_be_absent=True)


def _rows(study: _Study, *columns: str) -> pandas.DataFrame:
    """The stored rows of the sizes that were asked for, which may be none."""
    if not _is_stored(study):
        return no_rows(["status", "size"])
    rows = results(study.folder, experiment=study.experiment, columns=[*columns, "size"] if columns else None)
    return rows if study.sizes is None else rows[rows["size"].isin(study.sizes)].reset_index(drop=True)


def _report_faults(rows: pandas.DataFrame, study: _Study) -> None:
    faults = rows[rows.status.isin(UNANSWERED)]
    # A row has the number of variables as soon as it has a model.
    crashes = faults[(faults.status == "failed") & faults.variables.isna()]
    if len(crashes):
        raise FunctionError(
            f"the function failed in {len(crashes)} of {len(rows)} rows. The others are stored in {study.folder}, and"
            f" the same call tries these again. In the first, {crashes.message.iloc[0]}"
        )
    if len(faults) and (rows.status.isin(["invalid_input", "skipped"])).all():
        raise InputError(faults.message.iloc[0])
    if len(faults):
        first = faults.iloc[0]
        words = f"{len(faults)} of {len(rows)} rows have no answer. {first.instance}: {first.status}: {first.message}"
        warnings.warn(words, stacklevel=4)

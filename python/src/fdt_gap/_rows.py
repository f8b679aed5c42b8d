"""Reads a study's rows."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._errors import InputError, spark_extra

if TYPE_CHECKING:
    import pandas

FORMAT_VERSION = 2
FRACTIONS = ["gap_bound_exact", "model_gap_exact", "target"]
ORDER = ["experiment", "size", "block", "ordinal", "method"]


def results(
    study: str | os.PathLike[str], *, experiment: str | None = None, columns: Sequence[str] | None = None
) -> pandas.DataFrame:
    """The rows of any study, with exact values as Fractions. This needs no Java, and runs nothing that is stored.

    Args:
        study: The study's folder.
        experiment: If given, only its rows are read.
        columns: If given, only these are read. Leaving out the certificates saves most of the memory.
    """
    folder = Path(study)
    names = experiments(folder)
    if experiment is not None and experiment not in names:
        raise InputError(f"{folder} has no experiment {experiment}; it has {', '.join(names)}")
    arrow, datasets, parquet = (spark_extra("pyarrow" + part) for part in ("", ".dataset", ".parquet"))
    files = sorted(str(file) for file in folder.glob("results/**/[!._]*.parquet"))
    if not files:
        return no_rows(columns or [*ORDER, "instance", "status", "message"])
    try:
        # Later versions add columns, so the files of one study may differ.
        schema = arrow.unify_schemas([parquet.read_schema(file) for file in files])
        if unknown := [name for name in columns or () if name not in schema.names]:
            raise InputError(f"{folder} has no column {unknown[0]}; it has {', '.join(schema.names)}")
        table = datasets.dataset(files, schema).to_table(
            columns=None if columns is None else list(dict.fromkeys([*columns, *ORDER])),
            filter=None if experiment is None else datasets.field("experiment") == experiment,
        )
    except (arrow.ArrowException, OSError) as error:
        raise InputError(f"{folder} has a result file that cannot be read: {error}") from error
    table = table.sort_by([(name, "ascending") for name in ORDER]).select(list(columns or table.column_names))
    rows: pandas.DataFrame = table.to_pandas()
    for name in set(FRACTIONS) & set(rows.columns):
        texts = table[name].to_pylist()
        fractions = {text: Fraction(text) for text in set(texts) if text is not None}
        rows[name] = spark_extra("pandas").Series([fractions.get(text) for text in texts], dtype=object)
    return rows


def no_rows(columns: Sequence[str]) -> pandas.DataFrame:
    rows: pandas.DataFrame = spark_extra("pandas").DataFrame(columns=columns)
    return rows


def labelled(folder: Path, experiment: str) -> str | None:
    """How the latest sweep has found that a graph's model depends on the numbers of its vertices, if it has."""
    found: str | None = (experiments(folder)[experiment].get("recheck") or {}).get("labelled")
    return found


def experiments(folder: Path, *, may_be_absent: bool = False) -> dict[str, Any]:
    """What a study's manifest says of each experiment, by its name."""
    file = folder / "study.json"
    if not file.is_file():
        if may_be_absent:
            return {}
        raise InputError(f"{folder} is not a study's folder: it has no study.json")
    try:
        manifest = json.loads(file.read_bytes())
        if manifest["format_version"] > FORMAT_VERSION:
            raise InputError(
                f"{folder} has format version {manifest['format_version']}, and this FDT reads up to"
                f" {FORMAT_VERSION}: use a newer FDT"
            )
        return {entry["experiment"]["name"]: entry for entry in manifest["experiments"]}
    except (json.JSONDecodeError, UnicodeDecodeError, LookupError, TypeError) as error:
        raise InputError(f"{file} is damaged: it is not the JSON that was written there") from error

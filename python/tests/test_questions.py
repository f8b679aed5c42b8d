"""Files and models that are easily taken for another question than the one that they ask."""

import csv
import runpy
from fractions import Fraction
from pathlib import Path

import pytest
from tools import TOOLS, load

import fdt_gap as fdt

CASES = Path(__file__).resolve().parents[2] / "spark-jobs/src/test/resources/questions"
EXPECTED = list(csv.reader((CASES / "expected.csv").read_text().splitlines()))[1:]


@pytest.mark.parametrize(("file", "rule", "gap", "cause"), EXPECTED)
def test_a_model_gets_its_gap_or_a_refusal_with_its_cause(file, rule, gap, cause):
    model = CASES / file
    if model.suffix == ".py":
        load(next(tool for tool in TOOLS if f"import {tool}" in model.read_text()))
        model = runpy.run_path(str(model))["model"]()
    try:
        result = fdt.gap(model, *filter(None, [rule]))
    except fdt.InputError as error:
        assert cause and cause in str(error)
    else:
        expected = ("unbounded_gap", None) if gap == "infinite" else ("exact", Fraction(gap))
        assert (result.status, result.value) == expected


def test_verify_holds_a_proof_to_the_same_question():
    model = CASES / "maximised.lp"
    flipped = fdt.gap(model, "complemented")
    assert flipped.value == Fraction(4, 3)
    assert fdt.verify(flipped.certificate, model, "complemented") == "proved"
    assert fdt.verify(flipped.certificate, model) == "false"

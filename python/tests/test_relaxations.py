"""`against` and `lift`."""

import itertools
from fractions import Fraction

import pytest

import fdt_gap as fdt

pulp = pytest.importorskip("pulp")


def cover(graph, size=2):
    """Each clique of up to some size has all its vertices but one."""
    model = pulp.LpProblem("cover")
    x = {v: model.add_variable(f"x_{v}", cat="Binary") for v in graph}
    for clique in itertools.chain(*(itertools.combinations(graph, k) for k in range(2, size + 1))):
        if all(v in graph[u] for u, v in itertools.combinations(clique, 2)):
            model += pulp.lpSum(x[v] for v in clique) >= len(clique) - 1
    return model


def test_the_calls_compare_and_lift():
    complete = dict.fromkeys(range(4), range(4))
    weak, strong = cover(complete), cover(complete, 3)
    result = fdt.gap(weak, against=strong)
    assert (result.value, result.against, len(result.inequality.terms)) == (Fraction(4, 3), "cover", 3)
    assert fdt.verify(result.certificate, weak, against=strong)
    assert fdt.verify(result.certificate, weak) == "false"
    assert fdt.verify(result.certificate, standalone=True)
    assert "first relaxation is at least as strong" in fdt.gap(strong, against=weak).headline
    assert [step.copies for step in fdt.strengthen(weak, against=strong).steps] == [4]

    lifted = fdt.gap(weak, lift=1)
    assert (lifted.value, list(lifted.point)) == (Fraction(9, 8), ["x_0", "x_1", "x_2", "x_3"])
    assert "1 round of Sherali-Adams" in repr(lifted)
    assert fdt.verify(lifted.certificate, weak, lift=1)
    assert fdt.verify(lifted.certificate, weak, lift=2) == "false"


def test_names_that_a_file_cannot_hold_are_matched_as_the_user_wrote_them():
    highspy = pytest.importorskip("highspy")

    def model(least):
        built = highspy.Highs()
        for name, bound in least.items():
            built.addVariable(lb=bound, obj=1, name=name)
        return built

    assert fdt.gap(model({"a b": 1, "a+b": 3}), against=model({"a+b": 3, "a b": 1})).value == 1
    with pytest.raises(fdt.InputError, match="lacks the variable"):
        fdt.gap(model({"a b": 1}), against=model({"a+b": 1}))


def test_a_sweep_compares_two_functions(tmp_path, monkeypatch):
    for module in "pyspark", "pandas", "pyarrow", "cloudpickle", "networkx":
        pytest.importorskip(module)
    monkeypatch.setenv("FDT_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
    rows = fdt.sweep(cover, [3, 4], lift=1, against=lambda graph: cover(graph, 4), out=tmp_path)
    assert list(rows[rows.model_gap_exact != 1].graph6) == ["C~"]
    assert rows.model_gap_exact.max() == Fraction(9, 8)
    with pytest.raises(fdt.InputError, match="model"):
        fdt.sweep(cover, [3, 4, 5], lift=1, against=lambda graph: cover(graph, 3), out=tmp_path)

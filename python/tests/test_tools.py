"""Models of the five tools."""

import itertools
import random
from fractions import Fraction

import pytest
from tools import TOOLS, build, load

import fdt_gap as fdt

each_tool = pytest.mark.parametrize("tool", TOOLS)
THIRD = Fraction(1, 3)


def binaries(*names):
    return [(name, 1, True, 1) for name in names]


@each_tool
def test_thirds_in_a_maximised_model_give_the_same_fraction(tool, capfd):
    # The relaxation has room for 3/2 of a and b, and a solution for one of them.
    model, _ = build(tool, binaries("a", "b", "c"), [([2 * THIRD, 2 * THIRD, THIRD], 1)])
    capfd.readouterr()
    result = fdt.gap(model)
    assert (result.status, result.value, type(result.value)) == ("exact", Fraction(3, 2), Fraction)
    assert result.worst_costs == {"a": 1, "b": 1, "c": 0}
    assert result.point["a"] + result.point["b"] == Fraction(3, 2)
    assert repr(result.inequality) == "a + b <= 1"
    assert fdt.verify(result.certificate, model) == "proved"
    assert capfd.readouterr() == ("", "")
    assert fdt.gap(model, format="auto+literal").value != Fraction(3, 2)


@each_tool
def test_random_models_have_the_gap_of_the_same_model_in_whole_numbers(tool, tmp_path):
    values = set()
    for seed in range(12):
        draw = random.Random(seed)
        maximizes = seed % 2 == 0
        sign = 1 if maximizes else -1
        variables = [(f"x{i}", draw.choice([1, 1, 2]), i != 1, draw.randint(1, 4)) for i in range(4)]
        rows = [([sign * draw.randint(1, 9) for _ in variables], sign * draw.randint(9, 14)) for _ in range(2)]
        file = tmp_path / "whole.lp"
        file.write_text(
            "\n".join(
                [
                    "Maximize" if maximizes else "Minimize",
                    " ".join(f"+ {cost} {name}" for name, *_, cost in variables),
                    "Subject To",
                    *(" ".join(f"{a:+} x{i}" for i, a in enumerate(row)) + f" <= {bound}" for row, bound in rows),
                    "Bounds",
                    *(f"{name} <= {upper}" for name, upper, *_ in variables),
                    "General x0 x2 x3\nEnd\n",
                ]
            )
        )
        divisor = draw.choice([3, 7, 10, 100_000])
        scaled = [([Fraction(a, divisor) for a in row], Fraction(bound, divisor)) for row, bound in rows]
        model, _ = build(tool, variables, scaled, maximizes=maximizes)
        for over in "all", "own":
            expected, result = fdt.gap(file, over), fdt.gap(model, over)
            assert (result.status, result.value) == (expected.status, expected.value), (seed, over)
            values.add(result.value)
    assert len(values) > 10


@each_tool
def test_results_have_the_models_own_names_however_odd(tool):
    given = ["a b", "a_b2", "1st", "end", "e1", "größe", "x[-1,2]", "p+q:r", "constant", "x1", "inf", "<b>"]
    clique = [([int(k in pair) for k in range(len(given))], 1) for pair in itertools.combinations(range(7, 12), 2)]
    model, names = build(tool, binaries(*given), clique, constant=4)
    result = fdt.gap(model)
    assert result.value == Fraction(5, 2)
    assert sorted(result.point) == sorted(result.worst_costs) == sorted(names)
    assert result.inequality.terms == dict.fromkeys(names[7:], 1)
    assert "<b>" not in result._repr_html_()
    assert fdt.strengthen(model).steps[0].terms == result.inequality.terms
    assert fdt.gap(model) == result


@each_tool
def test_rules_find_their_variables_and_a_constant_is_not_lost(tool):
    names = [f"x[{u},{v}]" for u, v in [("New York", "Rome"), ("Rome", "Oslo"), ("Oslo", "New York")]]
    names = [f"x_{k}_{(k + 1) % 3}" for k in range(3)] if tool == "pyomo" else names
    rows = [([2, 0, 0], 1)]
    model, _ = build(tool, binaries(*names), rows, constant=5)
    assert fdt.gap(model).status == "unbounded_gap"
    # A side of a triangle is worth no more than the two others, and half of it is all that the relaxation gains.
    assert fdt.gap(model, "metric x").value == Fraction(3, 2)
    with pytest.raises(fdt.InputError, match="without a constant, and this one has 5"):
        fdt.gap(model, "own")


@pytest.mark.parametrize("tool", ["gurobipy", "pyscipopt"])
def test_variables_that_share_a_name_are_kept_apart(tool):
    model, _ = build(tool, binaries("x", "x", "x_2"), [([1, 1, 0], 1), ([0, 1, 1], 1), ([1, 0, 1], 1)])
    assert fdt.gap(model).point == dict.fromkeys(["x", "x_3", "x_2"], Fraction(1, 2))


def test_gurobis_pending_changes_ranges_and_lazy_rows_count():
    gp = load("gurobipy")
    model = gp.Model("triangle")
    x = model.addVars(3, vtype="B", obj=1, name="x")
    model.addRange(x[0] + x[1], 1, 2)
    model.addConstr(x[1] + x[2] >= 1, "a row: with an odd name").Lazy = 1
    model.addConstr(x[0] + x[2] >= 1)
    result = fdt.gap(model, "x[0] - x[1] = 0")
    assert result.value == Fraction(4, 3)
    assert result.worst_costs["x[2]"] == 1
    assert [variable.VarName for variable in model.getVars()][:2] == ["x[0]", "x[1]"]


def test_indexed_and_fixed_variables_of_pyomo():
    pe = pytest.importorskip("pyomo.environ")
    model = pe.ConcreteModel()
    model.x = pe.Var([(1, 2), (2, 3), (1, 3)], domain=pe.Binary)
    model.one = pe.Var(initialize=1)
    model.one.fix()
    model.rows = pe.Constraint([1, 2, 3], rule=lambda m, v: sum(m.x[e] for e in m.x if v in e) >= m.one)
    assert fdt.gap(model, "metric x").point == dict.fromkeys(["x[1,2]", "x[2,3]", "x[1,3]"], Fraction(1, 2))


def test_pulp_without_an_objective_and_highs_without_names():
    pulp, highspy = pytest.importorskip("pulp"), pytest.importorskip("highspy")
    problem, highs = pulp.LpProblem(), highspy.Highs()
    highs.silent()
    x, y = [problem.add_variable(name, cat="Binary") for name in "abc"], [highs.addBinary() for _ in range(3)]
    for i in range(3):
        problem += x[i] + x[i - 1] >= 1
        highs.addConstr(y[i] + y[i - 1] >= 1)
    assert fdt.gap(problem).point == dict.fromkeys("abc", Fraction(1, 2))
    assert problem.objective is None
    assert fdt.gap(highs).point == dict.fromkeys(["c0", "c1", "c2"], Fraction(1, 2))


def pulp_sos(model):
    weights = dict(zip(model.variables(), [1, 2]))
    if hasattr(model, "add_sos_group"):
        model.add_sos_group(load("pulp")._rustcore.SosKind.Sos1, "s", weights)
    else:
        model.sos1[1] = weights


def scip_handler(model):
    class Subtours(load("pyscipopt").Conshdlr):
        pass

    model.includeConshdlr(Subtours(), "subtours", "", needscons=False)


def pyomo_logic(model):
    pe = load("pyomo")
    model.p = pe.BooleanVar()
    model.logic = pe.LogicalConstraint(expr=~model.p)


@pytest.mark.parametrize(
    ("tool", "spoil", "cause"),
    [
        ("gurobipy", lambda m: m.addConstr(m.getVars()[0] * m.getVars()[1] <= 0), "quadratic constraint"),
        ("gurobipy", lambda m: m.addSOS(1, m.getVars()), "SOS"),
        ("gurobipy", lambda m: m.addGenConstrIndicator(m.getVars()[0], True, m.getVars()[1] <= 0), "general"),
        ("gurobipy", lambda m: m.addGenConstrMax(m.addVar(), m.getVars()), "general"),
        ("gurobipy", lambda m: m.addVar(lb=1, ub=2, vtype="S"), "semi-continuous"),
        ("gurobipy", lambda m: m.setObjectiveN(1 * m.getVars()[0], 1), "several objectives"),
        ("gurobipy", lambda m: m.setPWLObj(m.getVars()[0], [0, 1, 2], [0, 1, 3]), "piecewise"),
        ("gurobipy", lambda m: m.setAttr("NumScenarios", 2), "scenarios"),
        ("gurobipy", lambda m: m.setParam("LazyConstraints", 1), "LazyConstraints"),
        ("pyscipopt", lambda m: m.addConsCardinality(m.getVars(), 1), "cardinality"),
        ("pyscipopt", lambda m: m.addCons(m.getVars()[0] * m.getVars()[1] <= 0), "nonlinear"),
        ("pyscipopt", lambda m: m.addCons(m.getVars()[0] <= 0, check=False, enforce=False), "neither checked"),
        ("pyscipopt", lambda m: m.addCons(m.getVars()[0] <= 0, modifiable=True), "modifiable"),
        ("pyscipopt", scip_handler, "constraint handler subtours"),
        ("pulp", pulp_sos, "SOS"),
        ("pyomo", lambda m: m.rows.add(m.a**3 <= 0), r"non-linear constraint rows\[2]"),
        ("pyomo", lambda m: m.add_component("other", load("pyomo").Objective(expr=m.a)), "several objectives"),
        ("pyomo", pyomo_logic, "BooleanVar p"),
        ("highspy", lambda m: m.passHessian(2, 1, 1, [0, 1, 1], [0], [-2.0]), "quadratic"),
        ("highspy", lambda m: m.changeColIntegrality(0, load("highspy").HighsVarType.kSemiInteger), "kSemiInteger"),
    ],
)
def test_what_is_not_linear_is_refused_by_name(tool, spoil, cause):
    model, _ = build(tool, binaries("a", "b"), [([2, 2], 3)])
    spoil(model)
    with pytest.raises(fdt.InputError, match=cause):
        fdt.gap(model)


def test_an_abstract_model_of_pyomo_is_refused_with_the_remedy():
    with pytest.raises(fdt.InputError, match="abstract.*create_instance"):
        fdt.gap(load("pyomo").AbstractModel())


def test_scips_settings_for_files_change_nothing():
    model, _ = build("pyscipopt", binaries("a", "b", "c"), [([0, 2, 2], 3)])
    model.setParam("write/genericnamesoffset", 1)
    assert fdt.gap(model).inequality.terms == {"b": 1, "c": 1}


def test_a_coefficient_that_highs_would_drop_by_default_is_kept():
    highspy = load("highspy")
    model = highspy.Highs()
    model.silent()
    model.setOptionValue("small_matrix_value", 1e-12)
    model.addIntegral(obj=1)
    model.addRow(3e-10, highspy.kHighsInf, 1, [0], [2e-10])
    assert fdt.gap(model).value == Fraction(4, 3)


def test_a_fraction_of_pyomo_is_not_rounded():
    pe = load("pyomo")
    model = pe.ConcreteModel()
    model.k = pe.Var(domain=pe.NonNegativeIntegers)
    model.row = pe.Constraint(expr=Fraction(123457, 100003) * model.k >= 1)
    assert fdt.gap(model).value == Fraction(123457, 100003)


@pytest.mark.parametrize(("form", "odd"), [("x[{},{}]", ["a b", "a_b"]), ("x_{}_{}", ["-1", "1"])])
def test_places_that_a_file_would_spell_alike_stay_apart(form, odd):
    # With one place for the two, the rule would find a triangle, under which the gap is 3/2.
    names = [form.format(*ends) for ends in [(odd[0], "u"), ("u", "v"), ("v", odd[1])]]
    model, _ = build("gurobipy", binaries(*names), [([2, 0, 0], 1)])
    result = fdt.gap(model, "metric x")
    assert (result.status, "found 4 places" in result.read_as) == ("unbounded_gap", True)


def test_anything_else_is_no_model():
    with pytest.raises(TypeError, match="gurobipy, PuLP, Pyomo, highspy or PySCIPOpt, and not list"):
        fdt.gap([])

"""Builds one model in each of the five tools. A variable is (name, upper bound, is integer, cost)."""

import pytest

TOOLS = ["gurobipy", "pulp", "pyomo", "highspy", "pyscipopt"]


def load(tool):
    """The tool's module. The test is skipped without it, or if the licence in gurobipy's wheel has expired."""
    module = pytest.importorskip("pyomo.environ" if tool == "pyomo" else tool)
    if tool == "gurobipy":
        try:
            module.Model()
        except module.GurobiError as error:
            pytest.skip(str(error))
    return module


def build(tool, variables, rows, *, maximizes=True, constant=0):
    """A row is (coefficients, upper bound). Gives the model, and the names that the tool has given its variables."""
    module = load(tool)
    model, xs, add, finish = globals()["_" + tool](module, variables, maximizes)
    for coefficients, bound in rows:
        add(sum(float(a) * x for a, x in zip(coefficients, xs) if a) <= float(bound))
    finish(sum(float(cost) * x for (*_, cost), x in zip(variables, xs)) + constant)
    return model, [x.VarName if tool == "gurobipy" else x.name for x in xs]


def _gurobipy(gp, variables, maximizes):
    model = gp.Model()
    xs = [model.addVar(ub=upper, vtype="I" if whole else "C", name=name) for name, upper, whole, _ in variables]
    model.update()
    return model, xs, model.addConstr, lambda total: model.setObjective(total, -1 if maximizes else 1)


def _pulp(pulp, variables, maximizes):
    model = pulp.LpProblem("mine", pulp.LpMaximize if maximizes else pulp.LpMinimize)
    xs = [model.add_variable(name, 0, top, "Integer" if whole else "Continuous") for name, top, whole, _ in variables]
    return model, xs, model.addConstraint, model.setObjective


def _pyomo(pe, variables, maximizes):
    model = pe.ConcreteModel()
    xs = [pe.Var(bounds=(0, upper), domain=pe.Integers if whole else pe.Reals) for _, upper, whole, _ in variables]
    for (name, *_), x in zip(variables, xs):
        model.add_component(name, x)
    model.rows = pe.ConstraintList()

    def finish(total):
        model.total = pe.Objective(expr=total, sense=pe.maximize if maximizes else pe.minimize)

    return model, xs, model.rows.add, finish


def _highspy(highspy, variables, maximizes):
    model = highspy.Highs()
    model.silent()
    kinds = [highspy.HighsVarType.kContinuous, highspy.HighsVarType.kInteger]
    xs = [model.addVariable(ub=upper, type=kinds[whole], name=name) for name, upper, whole, _ in variables]
    return model, xs, model.addConstr, model.maximize if maximizes else model.minimize


def _pyscipopt(scip, variables, maximizes):
    model = scip.Model()
    xs = [model.addVar(name, "I" if whole else "C", ub=upper) for name, upper, whole, _ in variables]
    return model, xs, model.addCons, lambda total: model.setObjective(total, "maximize" if maximizes else "minimize")

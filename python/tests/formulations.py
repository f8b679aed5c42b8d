"""Formulations in each tool. The study `python` among the released fixtures was swept from these."""


def edges_at(graph, v):
    return [edge for edge in graph.edges if v in edge]


def pulp_without_objective(graph):
    import pulp

    model = pulp.LpProblem("matching", pulp.LpMaximize)
    x = {edge: model.add_variable("x_{}_{}".format(*edge), cat="Binary") for edge in graph.edges}
    for v in graph:
        model += pulp.lpSum(x[edge] for edge in edges_at(graph, v)) <= 1
    return model


def pulp_with_many_rows(graph):
    import pulp

    model = pulp.LpProblem("cover")
    x = {v: model.add_variable(f"x_{9 + v}", cat="Binary") for v in reversed(list(graph))}
    model += pulp.lpSum(v * x[v] for v in x) + 2
    for k in range(1, 5):
        for u, v in graph.edges:
            model += k / 3 * x[v] + k / 3 * x[u] >= k / 3
    return model


def gurobi(graph):
    import gurobipy as gp

    model = gp.Model()
    x = model.addVars(graph.nodes, vtype="B", name="x")
    model.addVar(vtype="I", ub=2, name="unused")
    for u, v in reversed(list(graph.edges)):
        model.addRange(x[v] + x[u], 1, 2)
    model.setObjective(gp.quicksum(v * x[v] for v in graph) + 2)
    return model


def pyomo(graph):
    import pyomo.environ as pe

    model = pe.ConcreteModel()
    model.x = pe.Var(list(reversed(list(graph))), domain=pe.Binary)
    model.y = pe.Var(bounds=(0, 1))
    model.rows = pe.ConstraintList()
    for u, v in graph.edges:
        model.rows.add(pe.inequality(1, model.x[u] + model.x[v], 2))
    model.rows.add(model.y + 1 == model.x[0] + 1)
    model.cost = pe.Objective(expr=sum(v * model.x[v] for v in graph) + 2)
    return model


def pyomo_without_objective(graph):
    model = pyomo(graph)
    model.del_component(model.cost)
    return model


def highs(graph):
    import highspy

    model = highspy.Highs()
    model.silent()
    x = [model.addBinary(obj=v, name=f"x_{v}") for v in graph]
    model.addIntegral(ub=2, name="unused")
    for u, v in reversed(list(graph.edges)):
        model.addConstr(1 <= x[v] + x[u] <= 2)
    model.changeObjectiveOffset(2)
    return model


def scip(graph):
    import pyscipopt

    model = pyscipopt.Model()
    y = model.addVar("y", ub=1)
    model.addVar("unused", "I", ub=2)
    x = [model.addVar(f"x_{v}", "B") for v in graph]
    for u, v in reversed(list(graph.edges)):
        model.addCons(1 <= (x[v] + x[u] <= 2))
    model.addCons(y == x[0])
    model.setObjective(pyscipopt.quicksum(v * x[v] for v in graph) + 2)
    return model


ALL = [pulp_without_objective, pulp_with_many_rows, gurobi, pyomo, pyomo_without_objective, highs, scip]

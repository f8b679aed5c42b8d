"""`sweep`, `search` and `results`, on real Spark."""

import json
import subprocess
import sys
import zipfile
from fractions import Fraction

import formulations
import pytest
from tools import TOOLS, load

import fdt_gap as fdt
from fdt_gap import _function, _graph6, _java

networkx, pulp = pytest.importorskip("networkx"), pytest.importorskip("pulp")
for module in "pyspark", "pandas", "pyarrow", "cloudpickle":
    pytest.importorskip(module)


@pytest.fixture(autouse=True)
def quick_start(monkeypatch):
    monkeypatch.setenv("FDT_JAVA_OPTS", "-XX:TieredStopAtLevel=1")


def matching(graph):
    print("Whatever a function prints is no part of its model.")
    model = pulp.LpProblem("matching", pulp.LpMaximize)
    x = {edge: model.add_variable("x_{}_{}".format(*edge), cat="Binary") for edge in graph.edges}
    for v in graph:
        model += pulp.lpSum(x[edge] for edge in x if v in edge) <= 1
    return model


def gap_of_matching(graph6):
    """It is g / (g - 1), for the length g of the shortest odd cycle."""
    cycles = networkx.simple_cycles(networkx.from_graph6_bytes(graph6.encode()))
    odd = [len(cycle) for cycle in cycles if len(cycle) % 2]
    return Fraction(min(odd), min(odd) - 1) if odd else 1


def test_a_study_survives_a_crash_and_refuses_another_function(tmp_path):
    study = tmp_path / "my study"

    def build(graph, crashes=True):
        if crashes and graph.number_of_edges() == 10:
            raise KeyError("too many edges")
        return None if networkx.is_tree(graph) else matching(graph)

    with pytest.raises(
        fdt.FunctionError,
        match=r"(?s)1 of 27 rows.*Traceback.*test_studies.*raise KeyError.*KeyError: 'too many edges'",
    ):
        fdt.sweep(build, vertices=[4, 5], out=study)
    assert fdt.results(study).status.value_counts().to_dict() == {"ok": 21, "skipped": 5, "failed": 1}

    rows = fdt.sweep(lambda graph: build(graph, crashes=False), range(5, 6), out=study)
    settled = rows[rows.status == "ok"]
    assert (len(rows), len(settled)) == (21, 18)
    assert list(settled.model_gap_exact) == [gap_of_matching(graph6) for graph6 in settled.graph6]
    assert rows.model_gap_exact.max() == Fraction(3, 2)
    assert all(fdt.verify(certificate) for certificate in settled.certificate)

    kept = (study / "functions/graphs.pickle").read_bytes()
    with pytest.raises(fdt.InputError, match="no longer writes the models of its stored rows"):
        fdt.sweep(lambda graph: matching(networkx.line_graph(graph)), [4, 5, 6], out=study)
    assert (study / "functions/graphs.pickle").read_bytes() == kept
    assert len(fdt.results(study, columns=["graph6"]).drop_duplicates()) == 27


def test_a_function_of_a_notebook_is_searched_and_shows_its_source(tmp_path):
    client = pytest.importorskip("jupyter_client.manager")
    pytest.importorskip("ipykernel")
    define = """
import fdt_gap as fdt, pyscipopt

def cover(graph):
    model = pyscipopt.Model()
    x = [model.addVar(f"x[{v}]", "B") for v in graph]
    for u, v in graph.edges:
        model.addCons(x[u] + x[v] >= demand())
    return model

def demand():
    return DEMANDS["edge"]
"""
    pytest.importorskip("pyscipopt")
    search = "rows = fdt.search(cover, sizes=[5], chains=2, steps=500, out='hunt')"
    manager, kernel = client.start_new_kernel(cwd=tmp_path, startup_timeout=300)

    def run(cell):
        outputs = []
        kernel.execute_interactive(cell, output_hook=lambda message: outputs.append(message["content"]))
        return outputs

    try:
        run(define + "DEMANDS = {}")
        [error] = [output for output in run(search) if "ename" in output]
        assert error["ename"] == "FunctionError"
        assert 'return DEMANDS["edge"]' in error["evalue"]
        assert not (tmp_path / "hunt").exists()
        outputs = run(f"DEMANDS['edge'] = 1\n{search}\nlen(rows), rows.model_gap_exact.max()")
        # The complete graph is the worst, with 2 - 2/5.
        assert [output["data"]["text/plain"] for output in outputs if "data" in output] == ["(2, Fraction(8, 5))"]
        assert any(output.get("text", "").startswith("\r") for output in outputs)
        [shown] = [output["data"] for output in run("fdt.gap('hunt/worst/search-5.lp')") if "data" in output]
        assert "<strong>The gap is 8/5.</strong>" in shown["text/html"]
    finally:
        kernel.stop_channels()
        manager.shutdown_kernel()


def test_an_interrupt_ends_every_process_of_a_sweep_and_loses_no_row(tmp_path, ctrl_c, psutil, await_end):
    processes = []

    def watch(words):
        sweeps = [child for child in psutil.Process().children() if "serve" not in child.cmdline()]
        # Progress may be reported while no worker is running.
        workers = [worker for sweep in sweeps for worker in sweep.children(True)]
        if " rows/s" in words and workers and not processes:
            processes.extend(sweeps + workers)
            with pytest.raises(fdt.InputError, match="another sweep is using"):
                fdt.sweep(matching, [4], out=tmp_path)
            ctrl_c()

    with pytest.raises(KeyboardInterrupt) as interrupt:
        fdt.sweep(matching, [4, 9], out=tmp_path, progress=watch)
    assert len(processes) > 1
    await_end(processes)
    stored = interrupt.value.result
    assert len(stored) < 261_086
    rows = fdt.sweep(matching, [4], out=tmp_path)
    assert sorted(rows.model_gap_exact) == [1, 1, 1, *[Fraction(3, 2)] * 3]
    assert set(stored.instance) <= set(fdt.results(tmp_path).instance)


def test_a_sweep_ends_when_python_is_killed(tmp_path, psutil, await_end):
    program = "import fdt_gap as fdt; fdt.search('max-cut', 20, steps=10**9, out='.', progress=print)"
    with subprocess.Popen([sys.executable, "-u", "-c", program], cwd=tmp_path, stdout=subprocess.PIPE) as python:
        assert b"rows to solve" in python.stdout.readline()
        [java] = psutil.Process(python.pid).children()
        python.kill()
    await_end([java])


def test_wrong_settings_are_refused_in_the_engines_words(tmp_path):
    with pytest.raises(fdt.InputError, match="vertices.*11"):
        fdt.sweep("matching", [12], out=tmp_path)
    with pytest.raises(fdt.InputError, match='the rule "metric y" matches no variable'):
        fdt.sweep("matching", [3], over="metric y", out=tmp_path)
    with (tmp_path / "log").open("w") as log, pytest.raises(fdt.InputError, match="cannot be sent"):
        fdt.sweep(lambda graph: log, [3], out=tmp_path)


def test_the_studies_of_the_releases_open_whole(released):
    manifests = sorted(released.glob("*/**/study.json"))
    assert len(manifests) >= 2
    for manifest in manifests:
        files = list(manifest.parent.glob("results/**/*.parquet"))
        count = sum(pytest.importorskip("pyarrow.parquet").read_metadata(file).num_rows for file in files)
        rows = fdt.results(manifest.parent)
        assert len(rows.drop_duplicates(["experiment", "instance", "method"])) == len(rows) == count > 0
        bounds = rows.dropna(subset="gap_bound")
        assert [float(exact) for exact in bounds.gap_bound_exact] == pytest.approx(list(bounds.gap_bound))


def test_a_folder_that_is_no_whole_study_is_refused(tmp_path):
    manifest = {"format_version": 1, "experiments": []}
    (tmp_path / "results").mkdir()
    for text, cause in [(None, "no study.json"), ("{", "damaged"), ('{"format_version": 3}', "use a newer FDT")]:
        if text:
            (tmp_path / "study.json").write_text(text)
        with pytest.raises(fdt.InputError, match=cause):
            fdt.results(tmp_path)
    (tmp_path / "study.json").write_text(json.dumps(manifest))
    assert fdt.results(tmp_path).empty
    (tmp_path / "results/cut.parquet").write_text("PAR1")
    with pytest.raises(fdt.InputError, match="cannot be read"):
        fdt.results(tmp_path)


def test_a_folder_that_is_no_study_is_not_touched(tmp_path):
    mine = tmp_path / "functions/graphs.pickle"
    mine.parent.mkdir()
    mine.write_text("mine")
    with pytest.raises(fdt.InputError, match="holds functions, and is not a study"):
        fdt.sweep(matching, 3, out=tmp_path)
    assert (list(tmp_path.rglob("*")), mine.read_text()) == ([mine.parent, mine], "mine")


def test_a_function_that_depends_on_the_labels_is_named(tmp_path):
    def rooted(graph):
        model = matching(graph)
        model += pulp.lpSum(x for x in model.variables() if x.name.startswith("x_0_")) >= 1
        return model

    with pytest.warns(UserWarning, match="depends on how the vertices are numbered"):
        fdt.sweep(rooted, 4, out=tmp_path)
    assert len(fdt.sweep(rooted, 4, out=tmp_path, labels="irrelevant")) == 6


def test_each_tool_gives_the_models_of_a_released_study(tmp_path, configs):
    for tool in TOOLS:
        load(tool)
    with zipfile.ZipFile(configs.parent / "spark-jobs/src/test/resources/adc9ed4/python.zip") as archive:
        archive.extractall(tmp_path)
    study = tmp_path / "study"
    manifest = (study / "study.json").read_text()
    moved = manifest.replace("/tmp/fdt/python", str(tmp_path)).replace("/usr/bin/python3", sys.executable)
    (study / "study.json").write_text(moved)
    # The stored functions load only in the version of Python that has packed them.
    for build in formulations.ALL:
        (study / f"functions/{build.__name__}.pickle").write_bytes(_function.pack(build))
    verify = _java.command(["verify", str(study), "--run-commands"], with_spark=True)
    done = subprocess.run(verify, capture_output=True, text=True, check=False)
    assert (done.returncode, "Checked 56 rows: all agree" in done.stdout) == (0, True), done.stdout + done.stderr
    rows = fdt.sweep(formulations.pulp_without_objective, [3, 4, 5], out=study, name="pulp_without_objective")
    assert rows.format_version.value_counts().to_dict() == {1: 8, 2: 21}


def test_a_function_returns_its_rules_for_cuts(tmp_path):
    def spanning_tree(graph):
        model = pulp.LpProblem("tree")
        model += pulp.lpSum(model.add_variable(f"x_{u}_{v}", cat="Binary") for u, v in graph.edges)
        return model, ["x >= 1"]

    rows = fdt.sweep(spanning_tree, vertices=[4], out=tmp_path / "study")
    # A cycle on n vertices has the gap 2 - 2/n, and the longest cycle is the worst.
    longest = [
        max(map(len, networkx.simple_cycles(networkx.from_graph6_bytes(g.encode()))), default=2) for g in rows.graph6
    ]
    assert list(rows.model_gap_exact) == [2 - Fraction(2, n) for n in longest]


def test_a_function_gets_digraphs_and_a_search_starts_from_a_sweeps_worst(tmp_path):
    def walks(graph):
        if not networkx.is_strongly_connected(graph):
            return None
        model = pulp.LpProblem("walks")
        x = {arc: model.add_variable("x_{}_{}".format(*arc), lowBound=0, cat="Integer") for arc in graph.edges}
        for v in graph:
            model += pulp.lpSum(x[arc] for arc in graph.in_edges(v)) == pulp.lpSum(x[arc] for arc in graph.out_edges(v))
        return model, "directed x >= 1"

    rows = fdt.sweep(walks, 4, kind="digraph", out=tmp_path / "all").dropna(subset="model_gap_exact")
    # There are 83 strongly connected digraphs on four vertices, and the published gap is 6/5.
    assert (len(rows), rows.model_gap_exact.max()) == (83, Fraction(6, 5))
    found = fdt.search(walks, 4, kind="digraph", chains=1, steps=1, from_=tmp_path / "all", out=tmp_path / "next")
    assert list(found.model_gap_exact) == [Fraction(6, 5)]


def test_marks_and_kinds_reach_the_sweep(tmp_path):
    rows = fdt.sweep("set-cover", 8, kind="bipartite", marks=4, out=tmp_path)
    assert (len(rows), rows.model_gap_exact.max()) == (150, Fraction(3, 2))


def test_digraph6_is_read_as_nauty_documents_it():
    graph = fdt.read_graph("&DI?AO?")
    assert (len(graph), sorted(graph.edges)) == (5, [(0, 2), (0, 4), (3, 1), (3, 4)])
    assert list(fdt.read_graph("&~??~O" + "?" * 661).edges) == [(0, 1)]
    assert sorted(fdt.read_graph(b"Bg\n").edges) == [(0, 1), (1, 2)]


@pytest.mark.parametrize("size", [3, 8])
def test_a_function_is_tried_on_graphs_of_its_kind(size):
    tried = {
        kind: [fdt.read_graph(line) for line in _graph6.samples(size, kind, 2)]
        for kind in ("digraph", "tournament", "bipartite")
    }
    assert [networkx.is_strongly_connected(graph) for graph in tried["digraph"]] == [True] * 3
    assert [networkx.is_tournament(graph) for graph in tried["tournament"]] == [True] * 2
    assert [{(u < 2, v < 2) for u, v in graph.edges} for graph in tried["bipartite"]] == [{(True, False)}]

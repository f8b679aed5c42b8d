"""Graphs as lines of nauty's formats. networkx knows graph6, but not digraph6."""

from __future__ import annotations

from typing import Any

from ._errors import spark_extra

ZERO = 63


def read_graph(graph6: str | bytes) -> Any:
    """The networkx `Graph` or `DiGraph` of a line of graph6 or digraph6, such as a row's. Its vertices count from 0."""
    networkx = spark_extra("networkx")
    line = (graph6.encode() if isinstance(graph6, str) else graph6).strip()
    if not line.startswith(b"&"):
        return networkx.from_graph6_bytes(line)
    bits = "".join(f"{byte - ZERO:06b}" for byte in line[1:])
    start, end = (6, 24) if line[1:2] == b"~" else (0, 6)
    size = int(bits[start:end], 2)
    graph = networkx.empty_graph(size, networkx.DiGraph)
    graph.add_edges_from(divmod(place, size) for place, bit in enumerate(bits[end:]) if bit == "1")
    return graph


def samples(size: int, kind: str, marked: int) -> list[bytes]:
    """A few connected graphs of a kind. There are none if the size is out of a search's range."""
    networkx = spark_extra("networkx")
    if not max(2, marked - (kind != "bipartite")) < size <= 60:
        return []
    shapes = [networkx.path_graph(size), networkx.cycle_graph(size), networkx.complete_graph(size)]
    if kind == "digraph":
        return [_digraph6(size, set(shape.to_directed().edges)) for shape in shapes]
    if kind == "tournament":
        in_order = set(shapes[-1].edges)
        return [_digraph6(size, in_order), _digraph6(size, in_order ^ {(0, size - 1), (size - 1, 0)})]
    if kind == "bipartite":
        shapes = [networkx.complete_bipartite_graph(marked, size - marked)]
    return [networkx.to_graph6_bytes(shape, header=False) for shape in shapes]


def _digraph6(size: int, arcs: set[tuple[int, int]]) -> bytes:
    bits = "".join("01"[divmod(place, size) in arcs] for place in range(size * size))
    digits = [size, *(int(bits[first : first + 6].ljust(6, "0"), 2) for first in range(0, len(bits), 6))]
    return b"&" + bytes(ZERO + digit for digit in digits) + b"\n"

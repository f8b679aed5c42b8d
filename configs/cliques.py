"""Independent set, with a row for each maximal clique. Reads graph6, and writes LP files."""

from __future__ import annotations

import sys


def read_graph(line: str) -> tuple[int, set[tuple[int, ...]]]:
    """The number of vertices, which must be below 63, and the edges."""
    n = ord(line[0]) - 63
    bits = "".join(f"{ord(c) - 63:06b}" for c in line[1:])
    pairs = [(u, v) for v in range(n) for u in range(v)]
    return n, {pair for pair, bit in zip(pairs, bits) if bit == "1"}


for line in sys.stdin:
    n, edges = read_graph(line.strip())
    print("Maximize", " + ".join(f"x_{v}" for v in range(n)), "Subject To", sep="\n")
    cliques: list[tuple[int, ...]] = [()]
    for clique in cliques:
        joiners = [v for v in range(n) if all((min(u, v), max(u, v)) in edges for u in clique)]
        cliques += [(*clique, v) for v in joiners if v > max(clique, default=-1)]
        if not joiners:
            print(" + ".join(f"x_{v}" for v in clique), "<= 1")
    print("Binary", *(f"x_{v}" for v in range(n)), "End", sep="\n", flush=True)

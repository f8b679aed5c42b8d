"""The directed TSP as closed walks, like the formulation directed-tsp. Reads digraph6, and writes LP files."""

from __future__ import annotations

import sys

for line in sys.stdin:
    n = ord(line[1]) - 63
    bits = "".join(f"{ord(c) - 63:06b}" for c in line.strip()[2:])
    arcs = [divmod(place, n) for place, bit in enumerate(bits) if bit == "1"]
    names = [f"x_{u}_{v}" for u, v in arcs]
    balances: list[list[str]] = [[] for _ in range(n)]
    for (u, v), name in zip(arcs, names):
        balances[u].append(f"+ {name}")
        balances[v].append(f"- {name}")
    rows = [" ".join(terms) + " = 0" for terms in balances]
    model = ["cuts directed x >= 1", "Minimize", " + ".join(names), "Subject To", *rows, "General", *names, "End"]
    print("\n".join(model) if all(balances) else "skip", flush=True)

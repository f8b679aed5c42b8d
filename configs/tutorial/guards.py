"""Answers each line of graph6 with the guards' model for that graph."""

import sys

for line in sys.stdin:
    n = ord(line[0]) - 63
    bits = "".join(f"{ord(c) - 63:06b}" for c in line.strip()[1:])
    pairs = [{u, v} for v in range(n) for u in range(v)]
    doors = [pair for pair, bit in zip(pairs, bits) if bit == "1"]

    print("Minimize", " + ".join(f"x_{v}" for v in range(n)), "Subject To", sep="\n")
    for v in range(n):
        print(" + ".join(f"x_{u}" for u in range(n) if u == v or {u, v} in doors), ">= 1")
    print("Binary", *(f"x_{v}" for v in range(n)), "End", sep="\n", flush=True)

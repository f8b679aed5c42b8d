"""Compares a call from Python with starting the command. Each round has a Java process that is new."""

from __future__ import annotations

import statistics
import subprocess
import sys
import time

ROUNDS = 11
MODEL = "configs/triangle.lp"
CALLS = f"""
import sys, time
sys.path.insert(0, "python/src")
import fdt_gap
for _ in range(21):
    start = time.perf_counter()
    assert str(fdt_gap.gap({MODEL!r}).value) == "4/3"
    print(time.perf_counter() - start)
"""

commands, seconds, later = [], [], []
for _ in range(ROUNDS):
    start = time.perf_counter()
    subprocess.run(["scripts/fdt", "gap", MODEL], stdout=subprocess.DEVNULL, check=True)
    commands.append(time.perf_counter() - start)
    _first, second, *rest = map(float, subprocess.check_output([sys.executable, "-c", CALLS]).split())
    seconds.append(second)
    later += rest

command = statistics.median(commands)
for what, times in ("the second call", seconds), ("calls 3 to 21", later):
    call = statistics.median(times)
    print(f"{what}: {command / call:.1f} times as fast ({1000 * call:.1f} ms against {1000 * command:.0f} ms)")

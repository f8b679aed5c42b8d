import os
import signal
import sys
import time
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]

# The executors' processes need the package too.
sys.path.insert(0, str(ROOT / "python/src"))
os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [sys.path[0], os.environ.get("PYTHONPATH")]))


@pytest.fixture
def configs():
    return ROOT / "configs"


@pytest.fixture
def released():
    folder = Path(os.environ.get("FDT_RELEASED", ROOT.parent / "shared/released"))
    if not folder.is_dir():
        pytest.skip("the released studies are absent")
    return folder


@pytest.fixture
def endless(tmp_path):
    """A triangle beside a bipartite graph, whose covers are far too many to list. Its gap is 4/3."""
    edges = [f"u{i % 150} w{(i * i + i // 150) % 149}\n" for i in range(450)]
    file = tmp_path / "endless.txt"
    file.write_text("".join(dict.fromkeys(edges)) + "a b\nb c\nc a\n")
    return file


@pytest.fixture
def psutil():
    return pytest.importorskip("psutil")


@pytest.fixture
def ctrl_c():
    """Sends this process the signal. A shell's background job would ignore it."""
    former = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda: os.kill(os.getpid(), signal.SIGINT)
    signal.signal(signal.SIGINT, former)


@pytest.fixture
def await_end(psutil):
    def wait(processes):
        def is_alive(process):
            try:
                return process.status() != psutil.STATUS_ZOMBIE
            except psutil.NoSuchProcess:
                return False

        deadline = time.monotonic() + 90
        while any(map(is_alive, processes)) and time.monotonic() < deadline:
            time.sleep(0.05)
        assert not list(filter(is_alive, processes))

    return wait

"""`lotus-ls run` beside plain Python. Each time is that of a whole process."""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean, median

from rows import Row, installed

PROGRAMS = Path(__file__).parent / "programs"
HELLO = Path(__file__).parent.parent / "examples"


def _timed(commands: list[list[str]], repeats: int) -> list[tuple[float, str]]:
    """Each command's median time and its output. They take turns, so that noise falls on all alike."""
    times: list[list[float]] = [[] for _ in commands]
    outputs = {}
    for _ in range(repeats):
        for index, command in enumerate(commands):
            started = time.perf_counter()
            outputs[index] = subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout
            times[index].append(time.perf_counter() - started)
    return [(median(seconds), outputs[index]) for index, seconds in enumerate(times)]


def _run(path: Path) -> list[str]:
    return [installed("lotus-ls"), "run", str(path)]


def hello(_: Path) -> Iterator[Row]:
    paths = [path for path in sorted(HELLO.glob("*/hello.*")) if path.suffix != ".out"]
    peer, *ours = _timed([[sys.executable, "-c", "pass"], *map(_run, paths)], repeats=15)
    for path, (seconds, _output) in zip(paths, ours, strict=True):
        yield Row(f"hello world, {path.parent.name}", seconds, peer[0], 8)


def algorithms(_: Path) -> Iterator[Row]:
    rows = []
    for plain in sorted(PROGRAMS.glob("*.py")):
        paths = [path for path in sorted(PROGRAMS.glob(f"{plain.stem}.*")) if path != plain]
        (peer, expected), *ours = _timed([[sys.executable, str(plain)], *map(_run, paths)], repeats=3)
        for path, (seconds, output) in zip(paths, ours, strict=True):
            if output != expected:
                raise RuntimeError(f"{path.name} printed {output!r}, and {plain.name} printed {expected!r}")
            rows.append(Row(path.name, seconds, peer, None))
            yield rows[-1]
    means = (geometric_mean([row.ours for row in rows]), geometric_mean([row.peer for row in rows]))
    yield Row(f"geometric mean of the {len(rows)} programs", *means, 2)

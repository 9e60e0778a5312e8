"""A measurement beside its peer."""

import shutil
import sys
from pathlib import Path
from typing import NamedTuple


class Row(NamedTuple):
    what: str
    ours: float
    peer: float
    # The highest ratio that is allowed. None where the row only explains another.
    target: float | None
    unit: str = "ms"

    @property
    def holds(self) -> bool:
        return self.target is None or self.ours <= self.target * self.peer

    def __str__(self) -> str:
        scale = 1000 if self.unit == "ms" else 1
        figures = (
            f"{figure * scale:.{2 if figure * scale < 1 else 1}f} {self.unit}"
            for figure in (self.ours, self.peer)
        )
        verdict = "" if self.target is None else f"{self.target:g}{'' if self.holds else ' **missed**'}"
        return f"| {self.what} | {' | '.join(figures)} | {self.ours / self.peer:.2f} | {verdict} |"


def installed(name: str) -> str:
    """A command of the environment that runs the benchmark."""
    found = shutil.which(name, path=Path(sys.executable).parent)
    if found is None:
        raise SystemExit(f"{name} is not installed here: pip install '.[benchmark]'")
    return found

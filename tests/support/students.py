"""First-year exercises, model-written. `tests/lints/test_students.py` describes them."""

import tomllib
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent.parent / "lints" / "students"


@cache
def exercises(language):
    return tomllib.loads((FOLDER / f"{language}.toml").read_text(encoding="utf-8"))

"""How to start another process of this same copy of the project."""

import os
import sys
from importlib import import_module

# With -P, a Python file in a student's folder is never imported.
PYTHON = (sys.executable, "-P")
_PACKAGES = ("lotus_ls", "lotus_lang", "tree_sitter_grammars", "tree_sitter")


def package_path() -> str:
    """For PYTHONPATH: a copy that an editor carries is nowhere that a fresh Python would look."""
    homes = (os.path.dirname(os.path.abspath(import_module(each).__path__[0])) for each in _PACKAGES)
    return os.pathsep.join(dict.fromkeys(homes))


def piped_environment() -> dict[str, str]:
    return {**os.environ, "PYTHONPATH": package_path(), "PYTHONIOENCODING": "utf-8"}

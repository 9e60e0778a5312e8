"""Builds the one C extension. Everything else is declared in pyproject.toml."""

import sys
from pathlib import Path

from setuptools import Extension, setup

ROOT = Path("tree_sitter_grammars")
GRAMMARS = sorted(path.parent for path in ROOT.glob("*/grammar.js"))
SOURCES = sorted([*ROOT.glob("*.c"), *ROOT.glob("*/src/*.c")])

setup(
    ext_modules=[
        Extension(
            "tree_sitter_grammars._binding",
            sources=[path.as_posix() for path in SOURCES],
            depends=[path.as_posix() for path in ROOT.glob("*.h")],
            # One CLI generates every parser, so any grammar's copy of its headers will do.
            include_dirs=[(GRAMMARS[0] / "src").as_posix()],
            define_macros=[
                ("Py_LIMITED_API", "0x030B0000"),
                ("GRAMMARS", "".join(f"GRAMMAR({folder.name})" for folder in GRAMMARS)),
            ],
            extra_compile_args=["/std:c11", "/utf-8"] if sys.platform == "win32" else ["-std=c11"],
            py_limited_api=True,
        )
    ],
    options={"bdist_wheel": {"py_limited_api": "cp311"}},
)

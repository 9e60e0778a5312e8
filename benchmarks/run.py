"""Measures each row of docs/performance.md beside its peer, and prints the table.

    python benchmarks/run.py [PART…]

Exits with 1 if a row misses its target.
"""

import argparse
import compileall
import os
import platform
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path

import editing
import running
import step_back

import lotus_lang
import lotus_ls
import tree_sitter_grammars

PARTS = {
    "editing": editing.against_ty,
    "start-up": editing.start_up,
    "hello": running.hello,
    "algorithms": running.algorithms,
    "step-back": step_back.measure,
    "scaling": editing.scaling,
    "endurance": editing.endurance,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)} (default: all)")
    parts = parser.parse_args().parts or PARTS
    if unknown := set(parts) - set(PARTS):
        parser.error(f"there is no part named {unknown.pop()}")
    # As pip does on installing. An editable install, or PYTHONDONTWRITEBYTECODE, would leave it undone.
    for package in (lotus_lang, lotus_ls, tree_sitter_grammars):
        compileall.compile_dir(package.__path__[0], quiet=1)
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, ty {version('ty')}\n")
    print("| what | lotus-ls | peer | ratio | at most |\n|---|--:|--:|--:|--:|")
    all_hold = True
    with tempfile.TemporaryDirectory() as folder:
        for part in parts:
            for row in PARTS[part](Path(folder).resolve()):
                print(row, flush=True)
                all_hold &= row.holds
    return int(not all_hold)


if __name__ == "__main__":
    sys.exit(main())

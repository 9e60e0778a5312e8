"""Regenerates the parsers with the pinned tree-sitter CLI, and runs the grammars' own tests.

    python scripts/grammars.py [--check]

Needs Node and Cargo. The CLI is built once, into the user's cache folder.
With --check nothing is written, and a parser that does not match its grammar is a failure.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CLI_VERSION = "0.25.10"
ABI = "15"
GRAMMARS = Path(__file__).resolve().parent.parent / "tree_sitter_grammars"


def pinned_cli() -> str:
    cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    root = Path(cache, "lotus-ls", f"tree-sitter-{CLI_VERSION}")
    if not shutil.which("tree-sitter", path=root / "bin"):
        install = ["cargo", "install", "tree-sitter-cli", "--locked", "--no-default-features"]
        subprocess.run([*install, "--version", CLI_VERSION, "--root", str(root)], check=True)
    return str(root / "bin" / "tree-sitter")


def stale_files(cli: str, grammar: Path) -> list[Path]:
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run([cli, "generate", "--abi", ABI, "--output", scratch], cwd=grammar, check=True)
        fresh = {grammar / "src" / path.relative_to(scratch): path for path in Path(scratch).rglob("*.*")}
        return [old for old, new in fresh.items() if not old.exists() or old.read_bytes() != new.read_bytes()]


def passes_tests(cli: str, grammar: Path) -> bool:
    """Runs test/corpus and test/highlight."""
    # The CLI's own cache goes by a grammar's name, so it could hold another checkout's parser.
    with tempfile.TemporaryDirectory() as compiled:
        environment = {**os.environ, "TREE_SITTER_LIBDIR": compiled, "RUST_BACKTRACE": "0"}
        return subprocess.run([cli, "test"], cwd=grammar, env=environment).returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    check = parser.parse_args().check
    cli = pinned_cli()
    failed = False
    for grammar in sorted(path.parent for path in GRAMMARS.glob("*/grammar.js")):
        if check:
            for path in stale_files(cli, grammar):
                print(f"{path} is out of date: run python scripts/grammars.py", file=sys.stderr)
                failed = True
        else:
            subprocess.run([cli, "generate", "--abi", ABI], cwd=grammar, check=True)
        failed |= not passes_tests(cli, grammar)
    return int(failed)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (FileNotFoundError, subprocess.CalledProcessError) as error:
        sys.exit(f"Could not generate the parsers (this needs Node and Cargo): {error}")

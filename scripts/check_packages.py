"""Installs the project from a wheel, an sdist and a git URL, and uses each away from the checkout.

    python scripts/check_packages.py

Packages what is committed. Needs `build`, git and a package index.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


def output(*command: str | Path, folder: Path, stdin: bytes = b"", status: int = 0) -> bytes:
    done = subprocess.run(command, cwd=folder, input=stdin, capture_output=True, env=ENVIRONMENT)
    if done.returncode != status:
        raise SystemExit(f"{command} exited with {done.returncode}:\n{(done.stdout + done.stderr).decode()}")
    return done.stdout


def use(requirement: str, folder: Path, clone: Path) -> None:
    venv.create(folder / "environment", with_pip=True)
    scripts = folder / "environment" / ("Scripts" if sys.platform == "win32" else "bin")
    output(scripts / "python", "-m", "pip", "install", requirement, folder=folder)
    command = scripts / "lotus-ls"
    shutil.copytree(clone / "examples", folder / "examples")
    output(command, "check", "examples", folder=folder)
    output(command, "test", "examples", folder=folder)
    output(command, "explain", "--locale", "pl", "type-mismatch", folder=folder)
    (folder / "broken.lt").write_text("let x: int\nprintln($x$);\n")
    found = output(
        command, "check", "--locale", "pt", "--format", "json", "broken.lt", folder=folder, status=1
    )
    if [problem["code"] for problem in json.loads(found)] != ["syntax-error"]:
        raise SystemExit(f"{requirement} reported {found!r}")
    missing = data_files(clone / "interpreter" / "lotus_lang") - data_files(
        next(scripts.parent.rglob("lotus_lang"))
    )
    if missing:
        raise SystemExit(f"{requirement} lacks {sorted(missing)}")
    print(f"works: {requirement}")


def data_files(package: Path) -> set[Path]:
    return {path.relative_to(package) for path in package.rglob("*.*") if path.suffix != ".pyc"}


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch, clone = Path(name), Path(name, "clone")
        output("git", "clone", ROOT, clone, folder=scratch)
        output(sys.executable, "-m", "build", "--outdir", scratch, clone, folder=scratch)
        (wheel,), (sdist,) = scratch.glob("*-cp311-abi3-*.whl"), scratch.glob("*.tar.gz")
        for index, requirement in enumerate((str(wheel), str(sdist), f"git+{clone.as_uri()}")):
            (scratch / str(index)).mkdir()
            use(requirement, scratch / str(index), clone)


if __name__ == "__main__":
    main()

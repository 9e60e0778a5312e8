"""Fuzzes the recogniser, the repairs, the generated parsers and Lotus's scanner.

    python scripts/fuzz_parsers.py [--seconds 120] [--seed 0] [--no-sanitizer]

On Linux the extension is first built, in a scratch folder, with GCC's AddressSanitizer and
UndefinedBehaviorSanitizer. Elsewhere the extension that is installed is fuzzed as it is.
"""

import argparse
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SANITIZERS = "-fsanitize=address,undefined -fno-sanitize-recover=all"


def fuzz(seconds: float, seed: int) -> None:
    sys.path.append(str(ROOT / "tests"))
    from support.repairs import check_agreement, garbled, repaired
    from tree_sitter_grammars import _binding

    rng = random.Random(seed)
    deadline, count = time.monotonic() + seconds, 0
    while time.monotonic() < deadline:
        language, source = garbled(rng)
        try:
            check_agreement(language, source)
            # Repairing is by far the slowest part, and would leave the C code few texts.
            if count % 10 == 0:
                repaired(language, source)
        except Exception:
            print(f"Text {count} of seed {seed}, in {language}: {source!r}", file=sys.stderr)
            raise
        count += 1
    print(f"{count} texts, no fault, in {_binding.__file__}")


def fuzz_sanitized(arguments: list[str]) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        build = [
            sys.executable,
            "setup.py",
            "-q",
            "build_ext",
            "--build-lib",
            scratch,
            "--build-temp",
            scratch,
        ]
        flags = {"CC": "gcc", "CFLAGS": f"{SANITIZERS} -O1 -g", "LDFLAGS": SANITIZERS}
        subprocess.run(build, cwd=ROOT, env=os.environ | flags, check=True)
        shutil.copy(ROOT / "tree_sitter_grammars" / "__init__.py", Path(scratch, "tree_sitter_grammars"))
        runtime = subprocess.check_output(["gcc", "-print-file-name=libasan.so"], text=True).strip()
        settings = {
            "LD_PRELOAD": runtime,
            # Python keeps memory until it exits, and its own allocator would hide overruns.
            "ASAN_OPTIONS": "detect_leaks=0",
            "PYTHONMALLOC": "malloc",
            "PYTHONPATH": os.pathsep.join([scratch, str(ROOT / "interpreter")]),
        }
        command = [sys.executable, __file__, "--no-sanitizer", *arguments]
        return subprocess.run(command, env=os.environ | settings).returncode


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=120)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--no-sanitizer", action="store_true")
    options = parser.parse_args()
    if sys.platform == "linux" and not options.no_sanitizer:
        return fuzz_sanitized(sys.argv[1:])
    fuzz(options.seconds, options.seed)
    return 0


if __name__ == "__main__":
    sys.exit(main())

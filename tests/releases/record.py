"""Records what the installed release answers: `python -m releases.record VERSION CHECKOUT`, in `tests/`."""

import argparse
import json
import subprocess
import tempfile
from pathlib import Path

from releases.probing import observe
from releases.processes import PROGRAMS
from releases.release import Release


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("version")
    parser.add_argument("checkout", type=Path, help="the release's source, for the editors' clients")
    options = parser.parse_args()
    release = Release(options.version)
    installed = subprocess.check_output([*PROGRAMS["lotus-ls"], "--version"], text=True, timeout=60).strip()
    if installed != f"lotus-ls {release.version}":
        parser.error(f"this Python has {installed}")
    if release.recording_path.exists():
        parser.error(f"{release.version} is recorded already, and a recording never changes")
    if not release.probes:
        parser.error(f"{release.folder} has no probes")

    with tempfile.TemporaryDirectory() as scratch:
        files, checkout = release.copy_files(Path(scratch)), options.checkout.resolve()
        observed = {name: observe(probe, files, checkout) for name, probe in release.probes.items()}
    text = json.dumps({"observed": observed, "sha256": release.digests()}, indent=1, ensure_ascii=False)
    release.recording_path.write_bytes(f"{text}\n".encode())


if __name__ == "__main__":
    main()

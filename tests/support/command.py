"""Runs `lotus-ls` as a user does: in a process of its own."""

import os
import subprocess
import sys

COMMAND = [sys.executable, "-m", "lotus_ls"]


def environment(**changes):
    """English, whatever the machine speaks."""
    return {**os.environ, "LANGUAGE": "en", "PYTHONIOENCODING": "utf-8", **changes}


def lotus_ls(*arguments, stdin=b"", env=None, **options):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        timeout=120,
        env=environment(**(env or {})),
        **options,
    )
    done.stdout, done.stderr = (
        data.decode("utf-8", "replace").replace("\r\n", "\n") for data in (done.stdout, done.stderr)
    )
    assert "Traceback" not in done.stderr
    return done


def transcript(status, stdout, stderr):
    """Gives all that a user sees of a command as one text, with the same paths on every system."""
    parts = [f"[{name}]\n{text}" for name, text in (("stdout", stdout), ("stderr", stderr)) if text]
    return "\n".join([*parts, f"[status {status}]"]).replace(os.sep, "/")


def seen(done):
    return transcript(done.returncode, done.stdout, done.stderr)


def saved(folder, name, text):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path

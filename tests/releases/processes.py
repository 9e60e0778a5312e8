"""Starts the installed product as its users do, with none of its code in this process."""

import json
import os
import shlex
import subprocess
import sys
import sysconfig
import threading
from contextlib import contextmanager, suppress

PROGRAMS = {
    "lotus-ls": [os.path.join(sysconfig.get_path("scripts"), "lotus-ls")],
    "python": [sys.executable],
}
_PATIENCE_SECONDS = 60


class Unavailable(Exception):
    """The probe cannot be made on this machine."""


@contextmanager
def started(command, folder, **variables):
    """Runs a command line or a list of arguments, and ends it when the block or the patience ends."""
    program, *arguments = shlex.split(command) if isinstance(command, str) else command
    environment = {**os.environ, "LANGUAGE": "en", "PYTHONIOENCODING": "utf-8", **variables}
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    words = [*PROGRAMS.get(program, [program]), *arguments]
    with subprocess.Popen(words, cwd=folder, env=environment, **pipes) as process:
        deadline = threading.Timer(_PATIENCE_SECONDS, process.kill)
        deadline.start()
        try:
            yield process
        finally:
            deadline.cancel()
            process.kill()
            with suppress(OSError):
                process.stdin.close()


def as_text(output):
    return output.decode().replace("\r\n", "\n")


def send(process, message):
    """Both protocols frame their messages in this way."""
    body = json.dumps(message).encode()
    process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
    process.stdin.flush()


def receive(process):
    headers = {}
    while line := process.stdout.readline().strip():
        name, _, value = line.decode().partition(":")
        headers[name.lower()] = value
    assert headers, f"The process has ended: {as_text(process.stderr.read())}"
    return json.loads(process.stdout.read(int(headers["content-length"])))

"""Observes a command line.

run         the command, which starts with `lotus-ls` or `python`
stdin       its input
stdout      how to read its output: `text` (the default), `json`, `xml` or `wording`
changes     files whose bytes to keep afterwards; the command then gets a folder of its own
interrupt   whether to press Ctrl+C after the first line of output
"""

import json
import re
import shutil
import signal
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from releases.processes import Unavailable, as_text, started

_DIAGNOSTIC = re.compile(r"^\S+:\d+:\d+: \w+\[[\w-]+\]", re.MULTILINE)


def observe(probe, files):
    if "changes" not in probe:
        return _run(probe, files)
    with tempfile.TemporaryDirectory() as scratch:
        own = shutil.copytree(files, Path(scratch, "files"))
        answer = _run(probe, own)
        return {**answer, "files": {name: (own / name).read_bytes().hex() for name in probe["changes"]}}


def _run(probe, folder):
    if probe.get("interrupt") and sys.platform == "win32":
        raise Unavailable("Windows cannot send Ctrl+C to a single process")
    with started(probe["run"], folder) as process:
        if probe.get("interrupt"):
            process.stdout.readline()
            process.send_signal(signal.SIGINT)
            process.wait()
        stdout, stderr = map(as_text, process.communicate(probe.get("stdin", "").encode()))
    assert "Traceback" not in stderr, stderr
    form = probe.get("stdout", "text")
    assert stdout or form not in ("json", "xml"), stderr
    answer = {"status": process.returncode, "wording": stdout + stderr}
    if form != "wording":
        answer["stdout"] = _READERS[form](stdout)
    for name, output in (("stdout", stdout), ("stderr", stderr)):
        if found := _DIAGNOSTIC.findall(output):
            answer[f"diagnostics on {name}"] = found
    return answer


def _element(node):
    return {"tag": node.tag, **node.attrib, "children": [_element(child) for child in node]}


_READERS = {"text": str, "json": json.loads, "xml": lambda text: _element(ElementTree.fromstring(text))}

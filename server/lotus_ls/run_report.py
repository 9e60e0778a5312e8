"""Carries the error that stopped a run from `lotus-ls run` to the process that started it.

The report goes in a file that the parent names. Programs can only print, so none can forge it, and a
file needs no inherited descriptor, which Windows lacks.
"""

import json
from typing import NamedTuple


class RunReport(NamedTuple):
    code: str
    # Lines count from 1.
    line: int
    # The error and its calls, as they are shown to the user.
    text: str


def write_report(path: str, report: RunReport) -> None:
    with open(path, "w", encoding="ascii") as file:
        json.dump(report._asdict(), file)


def read_report(path: str) -> RunReport | None:
    """Gives None if the child wrote no report, or did not live to finish it."""
    try:
        with open(path, encoding="ascii") as file:
            return RunReport(**json.load(file))
    except (FileNotFoundError, ValueError):
        return None

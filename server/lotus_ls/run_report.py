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
    # The error, as it is shown to the user, and then its values and calls.
    text: str
    details: str
    # The first and last line of each stretch in which the run might as well have been stopped.
    repeated: list[list[int]]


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

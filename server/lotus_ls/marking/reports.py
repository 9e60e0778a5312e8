"""Writes results as text, JSON and JUnit XML."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from xml.etree import ElementTree

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.diagnostics.terminal import printable
from lotus_ls.marking.model import CaseFailure, CaseResult, Status
from lotus_ls.marking.outputs import EXPECTED_SIGN, PRINTED_SIGN

# One program's results.
Results = Sequence[CaseResult]

_STATUSES: tuple[Status, ...] = ("passed", "failed", "skipped")
_BOLD, _RED, _GREEN, _YELLOW = "1", "31", "32", "33"
_STATUS_STYLES = {"passed": (_BOLD, _GREEN), "failed": (_BOLD, _RED), "skipped": (_BOLD, _YELLOW)}
_DIFF_COLOURS = {EXPECTED_SIGN: _RED, PRINTED_SIGN: _GREEN}


def program_text(results: Results, locale: str, colour: bool = False) -> Iterator[str]:
    def painted(text: str, style: Sequence[str]) -> str:
        return f"\x1b[{';'.join(style)}m{text}\x1b[0m" if colour and style else text

    status = _status(results)
    verdict = painted(_say(message(f"marking.{status}"), locale), _STATUS_STYLES[status])
    heading = f"{verdict} {printable(results[0].path)}"
    # Cases that fail alike, as they all do for a syntax error, are shown once.
    failures: dict[CaseFailure, dict[str, CaseFailure]] = {}
    for result in results:
        if result.failure:
            failures.setdefault(result.failure._replace(circumstances=()), {})[result.case or ""] = (
                result.failure
            )
    if results[0].case is not None:
        score = message("marking.score", passed=_counts(results)["passed"], total=len(results))
        heading += f" ({_say(score, locale)})"
    yield heading
    for alike in failures.values():
        (first, failure), *_ = alike.items()
        cases = ", ".join(alike)
        key = "marking.in-case" if len(alike) == 1 else "marking.in-cases"
        text = message(key, cases=cases, problem=failure.message) if cases else failure.message
        yield f"  {_say(text, locale)}"
        if len(set(alike.values())) > 1:
            yield f"    {_say(message('marking.shown-case', case=first), locale)}"
        yield from (f"    {painted(line, _diff_style(line))}" for line in failure.lines)


def _diff_style(line: str) -> list[str]:
    return [colour for sign, colour in _DIFF_COLOURS.items() if line.startswith(sign)]


def summary(programs: Sequence[Results], locale: str) -> str:
    counts = Counter(map(_status, programs))
    text = message(
        "marking.summary", programs=len(programs), **{status: counts[status] for status in _STATUSES}
    )
    return _say(text, locale)


def as_json(programs: Sequence[Results], locale: str) -> str:
    records = [
        {
            "path": result.path,
            "case": result.case,
            "status": result.status,
            "reason": result.failure and result.failure.reason,
            "message": result.failure and render(result.failure.message, locale),
            "details": result.failure and "\n".join(result.failure.lines),
            "seconds": round(result.seconds, 3),
        }
        for results in programs
        for result in results
    ]
    return json.dumps(records, indent=2)


def as_junit(programs: Sequence[Results], locale: str) -> str:
    """The XML is all ASCII, so that it is well formed whatever the encoding of the stream."""
    everything = [result for results in programs for result in results]
    root = ElementTree.Element("testsuites", _totals(everything), name="lotus-ls test")
    for results in programs:
        path = printable(results[0].path)
        suite = ElementTree.SubElement(root, "testsuite", _totals(results), name=path)
        for result in results:
            name, seconds = printable(result.case or path), f"{result.seconds:.3f}"
            case = ElementTree.SubElement(suite, "testcase", classname=path, name=name, time=seconds)
            if failure := result.failure:
                tag = "skipped" if result.status == "skipped" else "failure"
                element = ElementTree.SubElement(case, tag, message=_say(failure.message, locale))
                if tag == "failure":
                    element.set("type", failure.reason)
                    element.text = "\n".join(map(printable, failure.lines))
    ElementTree.indent(root)
    document: bytes = ElementTree.tostring(root, "us-ascii")
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + document.decode()


def _totals(results: Results) -> dict[str, str]:
    counts = _counts(results)
    totals = {"tests": len(results), "failures": counts["failed"], "errors": 0, "skipped": counts["skipped"]}
    seconds = sum(result.seconds for result in results)
    return {**{name: str(count) for name, count in totals.items()}, "time": f"{seconds:.3f}"}


def _counts(results: Results) -> Counter[Status]:
    return Counter(result.status for result in results)


def _status(results: Results) -> Status:
    return "failed" if _counts(results)["failed"] else results[0].status


def _say(text: Message, locale: str) -> str:
    return printable(render(text, locale))

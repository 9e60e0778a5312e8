"""The language server beside `ty server`, and beside itself on a smaller file."""

import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from large_files import SHAPES
from lsp_client import TimedEditor
from rows import Row, installed

UNITS = 1000
SERVERS = 5
KEYS = 10
LANGUAGES = [name for name in SHAPES if name != "python"]
EMPTY_SERVER = "from pygls.lsp.server import LanguageServer; LanguageServer('empty', '1').start_io()"


def _start(language: str, folder: Path) -> TimedEditor:
    command = [installed("ty"), "server"] if language == "python" else [installed("lotus-ls"), "--stdio"]
    client = TimedEditor(command, folder)
    # As in an editor, the file is not opened in the very instant that the server starts.
    time.sleep(0.5)
    return client


def _open(client: TimedEditor, language: str, folder: Path, units: int) -> float:
    shape = SHAPES[language]
    seconds = client.open(folder / shape.file_name, language, shape.program(units))
    if client.diagnostics:
        raise RuntimeError(f"the {language} program is not clean: {client.diagnostics[0]}")
    return seconds


def _sample(language: str, units: int, folder: Path, samples: dict[str, list[float]]) -> None:
    shape = SHAPES[language]
    line, column = shape.typing_place(units)
    # The end of the variable that is multiplied on that line.
    name = shape.program(units).splitlines()[line].index(" * 2")
    with _start(language, folder) as client:
        samples["open"].append(_open(client, language, folder, units))
        for key in range(KEYS):
            samples["key"].append(client.edit(line, column - 1, 1, str(key)))
            samples["hover"].append(client.ask("hover", line, name - 1))
            samples["key leaving a syntax error"].append(client.edit(line, column, 0, shape.breaking))
            if not client.diagnostics:
                raise RuntimeError(f"no error was reported in {language}")
            client.edit(line, column, len(shape.breaking), "")
            samples["completion"].append(client.ask("completion", line, name - 2))
        samples["memory"].append(client.megabytes())


def measure(cases: list[tuple[str, int]], folder: Path) -> list[dict[str, float]]:
    """Gives the medians for each language and size. They take turns, so that noise falls on all alike."""
    samples: list[dict[str, list[float]]] = [defaultdict(list) for _ in cases]
    for _ in range(SERVERS):
        for case, found in zip(cases, samples, strict=True):
            _sample(*case, folder, found)
    return [{what: median(values) for what, values in found.items()} for found in samples]


def against_ty(folder: Path) -> Iterator[Row]:
    peer, *ours = measure([(language, UNITS) for language in ("python", *LANGUAGES)], folder)
    targets = {"key": 0.25, "key leaving a syntax error": 0.25, "hover": 2, "completion": 1, "open": 5}
    for what, target in targets.items():
        for language, figures in zip(LANGUAGES, ours, strict=True):
            yield Row(f"{what}, {language}", figures[what], peer[what], target)


def start_up(folder: Path) -> Iterator[Row]:
    ours, empty = [], []
    for _ in range(9):
        for times, command in (
            (ours, [installed("lotus-ls"), "--stdio"]),
            (empty, [sys.executable, "-c", EMPTY_SERVER]),
        ):
            with TimedEditor(command, folder) as client:
                times.append(client.start_up)
    yield Row("start to the `initialize` reply", median(ours), median(empty), 1.15)


def scaling(folder: Path) -> Iterator[Row]:
    for language in LANGUAGES:
        small, large = measure([(language, UNITS // 10), (language, UNITS)], folder)
        yield Row(f"ten times the file: open, {language}", large["open"], small["open"], 12)
        yield Row(f"ten times the file: key, {language}", large["key"], small["key"], 12)
        yield Row(f"ten times the file: memory, {language}", large["memory"], small["memory"], 12, "MB")
        yield Row(f"memory against 200 MB, {language}", large["memory"], 200, 1, "MB")


def endurance(folder: Path) -> Iterator[Row]:
    for language in LANGUAGES:
        line, column = SHAPES[language].typing_place(UNITS)
        with _start(language, folder) as client:
            _open(client, language, folder, UNITS)
            sizes, typed = [], ""
            for edit in range(10_000):
                # Always new text, and every other time a syntax error.
                old, typed = typed, f" + {edit}{' +' * (edit % 2)}"
                client.edit(line, column, len(old), typed)
                if edit in (99, 9_999):
                    sizes.append(client.megabytes())
        yield Row(f"memory after 10,000 edits against 100, {language}", sizes[1], sizes[0], 1.05, "MB")

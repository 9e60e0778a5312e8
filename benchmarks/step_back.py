"""The time of one step back, over the debug adapter's pipe, and the adapter's memory as a run grows."""

import statistics
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from rows import Row

from lotus_lang.languages import all_languages

# The tests' editor and programs serve here too.
sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support.debug_client import Editor
from support.debug_programs import totals

FEW, MANY = 100_000, 3_000_000
_REPEATS = 5
# The test of the loop, and its two statements.
_STATEMENTS_A_PASS = 3


def measure(_: Path) -> Iterator[Row]:
    for language in all_languages():
        yield Row(f"one step back against 0.3 s, {language}", _step_back(language, FEW, _REPEATS)[0], 0.3, 1)
    few, many = (_step_back("isengard", statements, 1)[1] for statements in (FEW, MANY))
    yield Row(f"debugger's memory after {MANY:,} statements against {FEW:,}", many, few, 1.05, "MB")


def _step_back(language: str, statements: int, repeats: int) -> tuple[float, float]:
    passes = -(-statements // _STATEMENTS_A_PASS)
    sample = totals(language, last=passes).without("print")
    editor, seconds = Editor(), []
    try:
        editor.launch(sample.name, sample["divide"], source=sample.text)
        editor.start()
        for _ in range(repeats):
            started = time.perf_counter()
            editor.move("stepBack")
            seconds.append(time.perf_counter() - started)
            if (editor.line, editor.evaluate("i")) != (sample["loop"], str(passes + 1)):
                raise RuntimeError("the step went to the wrong place, so its time would mean nothing")
            editor.move("continue")
        return statistics.median(seconds), _peak_megabytes(editor.process.pid)
    finally:
        editor.close()


def _peak_megabytes(process: int) -> float:
    status = Path(f"/proc/{process}/status")
    if status.exists():
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) / 2**10
    import psutil

    # macOS keeps no peak that another process can read.
    memory = psutil.Process(process).memory_info()
    return float(getattr(memory, "peak_wset", memory.rss) / 2**20)

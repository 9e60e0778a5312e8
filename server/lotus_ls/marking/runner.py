"""Marks many programs at once."""

import os
import time
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait

from lotus_lang.diagnostics.model import message
from lotus_lang.loading import LoadError
from lotus_ls.children import Children
from lotus_ls.marking.cases import Case, own_case
from lotus_ls.marking.execution import execute
from lotus_ls.marking.inspection import Inspection, Inspectors
from lotus_ls.marking.model import CaseFailure, CaseResult, Expectations, Options
from lotus_ls.marking.verdicts import judge_diagnostics, judge_run

# On Windows, Ctrl-C does not interrupt a wait that has no time limit.
_WAKE_SECONDS = 0.2


def mark(
    paths: Sequence[str],
    options: Options,
    cases: Sequence[Case] = (),
    progress: Callable[[int, int], object] = lambda done, total: None,
) -> Generator[list[CaseResult], None, None]:
    """Gives each program's results, in the order given. Closing the generator ends every child."""
    children = Children()
    inspectors = Inspectors(children, options)
    pool = ThreadPoolExecutor(options.jobs or _cores())

    def test(path: str, inspected: Future[Inspection | CaseFailure], case: Case | None) -> CaseResult:
        started = None
        try:
            program = inspected.result()
            started = time.monotonic()
            failure = (
                program if isinstance(program, CaseFailure) else _test(children, options, path, program, case)
            )
        except LoadError as error:
            failure = CaseFailure("unreadable", error.message)
        except OSError as error:
            failure = CaseFailure("crash", message("cli.system", reason=error.strerror or str(error)))
        return CaseResult(
            path, case.name if case else None, failure, time.monotonic() - started if started else 0
        )

    try:
        # Work starts in this order, so a test never waits for an inspection that has no thread.
        inspections = [pool.submit(inspectors.inspect, path) for path in paths]
        cases_or_own: Sequence[Case | None] = cases or [None]
        programs = [
            [pool.submit(test, path, inspected, case) for case in cases_or_own]
            for path, inspected in zip(paths, inspections, strict=True)
        ]
        pending = {future for futures in programs for future in futures}
        total = len(pending)
        for futures in programs:
            while not pending.isdisjoint(futures):
                progress(total - len(pending), total)
                pending = wait(pending, _WAKE_SECONDS, FIRST_COMPLETED).not_done
            yield [future.result() for future in futures]
    finally:
        children.kill_all()
        pool.shutdown(cancel_futures=True)
        inspectors.close()


def _test(
    children: Children, options: Options, path: str, program: Inspection, case: Case | None
) -> CaseFailure | None:
    expected = case.expectations(program.code_page) if case else _own_expectations(path, program)
    diagnostics = expected.diagnostics if expected else ()
    if failure := judge_diagnostics(diagnostics, program.findings, options.locale):
        return failure
    if expected is None:
        return CaseFailure("no-expectations", message("marking.no-expectations", name=own_case(path).name))
    if any(wanted.kind == "error" for wanted in diagnostics):
        return None
    run = execute(children, options, path, program, expected.stdin)
    return run if isinstance(run, CaseFailure) else judge_run(expected, run, options.locale)


def _own_expectations(path: str, program: Inspection) -> Expectations | None:
    files, commented = own_case(path), program.commented
    if files.output_path:
        return files.expectations(program.code_page)
    return commented and commented._replace(stdin=commented.stdin or files.stdin(program.code_page))


def _cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1

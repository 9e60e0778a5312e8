"""Debugging, in either direction, changes nothing that a program does.

For a longer search, set LOTUS_DEBUGGED_PROGRAMS to the number of generated programs for each dialect.
"""

import os
import random
import sys
import tracemalloc
from pathlib import Path

import pytest

from lotus_lang import loading
from lotus_lang.languages import all_languages
from lotus_lang.program.symbols import variable_key
from lotus_lang.runtime.debugger.breakpoints import AtOffset, Breakpoint
from lotus_lang.runtime.debugger.goals import Stride
from lotus_lang.runtime.debugger.values import Address
from lotus_lang.runtime.execution import compile_program, execute
from lotus_lang.values.console import Console
from lotus_lang.values.lines import lines_of
from lotus_ls.cli.programs import in_folder
from lotus_ls.marking.comments import comments, expectations_in
from support.debug_programs import descent, totals
from support.debug_script import Scripted, state
from support.generator_languages import generate
from support.running import analysed

ROOT = Path(__file__).parents[3]
PROGRAMS = int(os.environ.get("LOTUS_DEBUGGED_PROGRAMS", "5"))
MOST_WRITES = 5000


class TooLong(Exception):
    pass


def summary(printed, failure):
    return printed, failure and (failure.diagnostic, failure.stack[:3])


def plainly(analysis, stdin):
    written, notes = [], []

    def write(text):
        written.append(text)
        if len(written) > MOST_WRITES:
            raise TooLong

    failure = execute(compile_program(analysis), Console(lines_of(stdin), write, notes.append))
    return summary("".join(written), failure), notes


def moments(analysis, stdin, most):
    """How many steps in are certain not to end the program."""
    taken = []

    def script(debugger):
        while len(taken) < most and not debugger.stop.failure:
            debugger.step(Stride.IN)
            yield
            taken.append(None)

    Scripted(analysis, stdin, script).run()
    return len(taken)


def check(analysis, stdin, chance):
    expected, notes = plainly(analysis, stdin)
    steps = moments(analysis, stdin, chance.randrange(10, 40))
    retraced = []

    def script(debugger):
        states = []
        for _ in range(steps):
            states.append(state(debugger))
            # What is shown can be watched, and comes out the same.
            inspector = debugger.inspector
            shown = inspector.locals(inspector.depth) + inspector.globals(inspector.depth)
            if shown and (value := chance.choice(shown)).expression:
                watched = inspector.evaluate(value.expression, inspector.depth)
                assert inspector.display.text(watched) == inspector.display.text(value)
            debugger.step(Stride.IN)
            yield
        for before in reversed(states):
            debugger.step_back()
            yield
            assert state(debugger) == before
            retraced.append(before)

    host = Scripted(analysis, stdin, script)
    assert summary(*host.run()) == expected
    assert len(retraced) == steps
    # Where debugging leaves every type to the run, each operation is a place of its own.
    if analysis.rules.for_debugging() is analysis.rules:
        assert host.notes == notes


@pytest.mark.parametrize("language", all_languages())
def test_the_examples_and_test_programs_are_retraced_and_run_as_ever(language):
    checked = 0
    for path in (each for top in ("examples", "tests/programs") for each in in_folder(ROOT / top / language)):
        source = loading.load(path)
        analysis, given = source.analyse(), Path(path).with_suffix(".in")
        expected = expectations_in(comments(analysis))
        # Those that reach a limit are slow, and tested over the pipe.
        is_slow = expected and any(each.code == "limit-exceeded" for each in expected.runtime_errors)
        if not (is_slow or analysis.blockers(source.settings.severities)):
            stdin = given.read_bytes() if given.exists() else expected.stdin if expected else ""
            check(analysis, stdin, random.Random(given.name))
            checked += 1
    assert checked > 10


@pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())
def test_generated_programs_are_retraced_and_run_as_ever(language):
    checked = 0
    for dialect, seed in ((each, seed) for each in language.dialects for seed in range(PROGRAMS)):
        analysis = analysed(language.id, generate(language.id, dialect, seed), dialect)
        if not analysis.blockers({}):
            try:
                check(analysis, "", random.Random(seed))
            except TooLong:
                continue
            checked += 1
    assert checked > PROGRAMS / 2


def test_loops_nested_deeper_than_python_allows_can_be_stepped():
    opened = "".join(f"For (Int i{each} = 0, 1) Begin\n" for each in range(40))
    text = f"Funct Int Main() Begin\n{opened}Output(i0, i39); Return 0;\n{'End ' * 40}End"
    analysis = analysed("isengard", text)
    assert moments(analysis, "", 99) == 41
    check(analysis, "", random.Random(0))


@pytest.mark.parametrize("language", ["yail", "isengard", "fiattipo", "yapl"])
def test_without_a_trail_a_step_back_undoes_a_step_over(language):
    sample = descent(language, 3)
    analysis, forwards, backwards = analysed(language, sample.text), [], []

    def at(debugger, mark):
        debugger.breakpoints.replace([Breakpoint(AtOffset(analysis.text.line_starts[sample[mark] - 1]))])
        debugger.resume()

    def over(debugger):
        yield at(debugger, "count")
        for _ in range(2):
            forwards.append(state(debugger))
            yield debugger.step(Stride.OVER)

    def back(debugger):
        yield at(debugger, "again")
        for _ in range(2):
            yield debugger.step_back()
            backwards.insert(0, state(debugger))

    for script in (over, back):
        Scripted(analysis, "", script).run()
    assert forwards == backwards != []


def test_memory_does_not_grow_with_the_statements_executed():
    def peak(passes):
        analysis = analysed("isengard", totals("isengard", last=passes).without("print").text)
        host = Scripted(analysis, "", lambda _: iter(()))
        tracemalloc.start()
        try:
            host.run()
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(20_000) < peak(100) + 10_000


@pytest.mark.parametrize("language", ["yail", "isengard", "fiattipo", "yapl"])
def test_reverse_continue_visits_the_hits_of_continue_in_reverse(language):
    chance, sample = random.Random(language), descent(language, 6)
    analysis, forwards, backwards = analysed(language, sample.text), [], []

    def script(debugger):
        starts = analysis.text.line_starts
        wanted = [
            Breakpoint(AtOffset(starts[sample["count"] - 1]), hit_condition=f"% {chance.randrange(2, 4)}"),
            Breakpoint(AtOffset(starts[sample["again"] - 1]), condition=f"n > {chance.randrange(5)}"),
            Breakpoint(Address(str(variable_key("calls"))), "calls > 1", f"> {chance.randrange(4)}"),
            last := Breakpoint(AtOffset(starts[sample["after"] - 1])),
        ]
        debugger.breakpoints.replace(wanted)
        while last not in debugger.stop.hits:
            yield debugger.resume()
            forwards.append((debugger.stop, state(debugger)))
        while debugger.stop.reason != "entry":
            backwards.insert(0, (debugger.stop, state(debugger)))
            yield debugger.reverse()

    assert Scripted(analysis, "", script).run() == ("6\n7\n", None)
    assert forwards == backwards
    assert len(forwards) > 6


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("yail", f"f(int n) int {{ f = n + 1; }} main() bool {{ write({'f(' * 495}0{')' * 495}); }}"),
        ("isengard", f"Funct Int Main() Begin Int v[1], n; Output({'v[' * 495}n{']' * 495}); End"),
        ("yapl", f"set n <- 1; dspl n{' + n' * 495};"),
        ("lotus", f"let n: int; if (n > 0) {{ }}{' elsif (n > 0) { }' * 1000} else {{ print(x); }}"),
    ],
    ids=["calls", "positions", "sum", "branches"],
)
@pytest.mark.skipif(sys.version_info[:2] == (3, 12), reason="its compiler may nest less: see docs/limits.md")
def test_what_is_just_within_the_limits_can_be_debugged(language, text):
    analysis = analysed(language, text)
    assert analysis.blockers({}) == []
    check(analysis, "", random.Random(0))

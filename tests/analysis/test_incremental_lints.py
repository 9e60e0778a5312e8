"""The lints' findings are kept between keys, and must still be those of a fresh open.

LOTUS_EDITED_PROGRAMS=500 pytest tests/analysis/test_incremental_lints.py --timeout 0
"""

import os
from collections import Counter
from itertools import pairwise
from random import Random

import pytest

from lotus_lang import limits
from lotus_lang.analysis.document import analyse
from lotus_lang.languages import all_languages
from support.generator_mistakes_languages import generate_mistakes
from support.marks import LOGIC_CODES

PROGRAMS = int(os.environ.get("LOTUS_EDITED_PROGRAMS", "8"))
ENTRY_CALLS = {"yail": "main();", "isengard": "Main();", "fiattipo": "Principal();", "yapl": "!start_point;"}


def edited(random, analysis):
    """Changes a line or two, mostly so that the program stays legal and the lints have their say."""
    language, lines = analysis.language, analysis.text.data.decode().split("\n")
    simple = [number for number, line in enumerate(lines) if line.endswith(";")]
    at, other = random.choice(simple), lines[random.choice(simple)]
    edits = [
        (at, [other]),
        (at, [other, lines[at]]),
        (at, []),
        (at, [lines[at].replace("+", "-").replace("0", "1")]),
        (at, [lines[at].removesuffix(";")]),
        (at, [ENTRY_CALLS.get(language.id, "let n = 0.5: double;"), lines[at]]),
    ]
    top = analysis.text.line_of(random.choice(analysis.starts))
    edits += [(top, [filler, lines[top]]) for filler in ("", f"{language.comment} olá")]
    if findings := [found for found in analysis.diagnostics if found.code in LOGIC_CODES]:
        found = random.choice(findings)
        line, comment = (
            analysis.text.line_of(found.start),
            f"{language.comment} lotus-ls: ignore {found.code}",
        )
        edits.append((line, random.choice(([comment, lines[line]], [f"{lines[line]} {comment}"]))))
    number, new = random.choice(edits)
    return "\n".join([*lines[:number], *new, *lines[number + 1 :]]).encode()


def reopened(source, previous):
    analysis = analyse(previous.language, "spec", source, previous)
    fresh = analyse(previous.language, "spec", source)
    assert analysis.diagnostics == fresh.diagnostics, (
        f"{previous.text.data.decode()}\nbecame\n{source.decode()}"
    )
    return analysis


def history(language, source, seed, count):
    """Yields an analysis for each edit, having compared it with a fresh one."""
    random, undone = Random(seed), []
    analysis = analyse(language, "spec", source.encode())
    yield analysis
    for _ in range(count):
        if undone and random.random() < (0.8 if analysis.blockers({}) else 0.2):
            source = undone.pop()
        else:
            undone.append(analysis.text.data)
            source = edited(random, analysis)
        if random.random() < 0.1:
            # An editor asks for no diagnostics of a text that the next key has already replaced.
            analysis = analyse(language, "spec", edited(random, analysis), analysis)
        analysis = reopened(source, analysis)
        yield analysis


def findings_by_item(analysis):
    """Gives each item's logic findings, by its facts, which are the same until it is checked again."""
    found = {id(facts): [] for facts in analysis.facts}
    for problem in analysis.diagnostics:
        if problem.code in LOGIC_CODES:
            found[id(analysis.facts[analysis.index_at(problem.start)])].append(problem)
    return found


def fates(analyses):
    """Counts what the edits did to the findings of the items that they left alone."""
    seen = Counter()
    for before, after in pairwise(analyses):
        old, new = findings_by_item(before), findings_by_item(after)
        for item in old.keys() & new.keys():
            if len(old[item]) != len(new[item]):
                seen["came" if len(new[item]) > len(old[item]) else "went"] += 1
            elif old[item] != new[item]:
                seen["moved"] += 1
    return seen


@pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())
def test_edits_to_programs_full_of_mistakes_equal_a_fresh_open(language):
    seen = Counter()
    # Few edits change a finding in another item, so it may take more programs to see each fate.
    for seed in range(PROGRAMS * 10):
        if seed >= PROGRAMS and len(seen) == 3:
            break
        seen += fates(history(language, generate_mistakes(language.id, "spec", seed), seed, count=20))
    assert seen.keys() == {"came", "went", "moved"}


def test_edits_to_a_script_that_is_linted_in_parts_equal_a_fresh_open():
    """It starts a little too long to be linted whole, and is then cut to fit."""
    lotus = all_languages()["lotus"]
    for seed in range(max(1, PROGRAMS // 20)):
        script = "".join(generate_mistakes("lotus", "spec", seed * 100 + part) for part in range(50))
        analyses = list(history(lotus, script, seed, count=10))
        last = analyses[-1]
        assert len(last.items) > limits.LINTED_STATEMENTS
        for kept in (1, 0, -1, 1):
            analyses.append(
                reopened(last.text.data[: last.starts[limits.LINTED_STATEMENTS + kept]], analyses[-1])
            )
        assert fates(analyses)["moved"]


STUCK = """global { int left = 3; }
take() bool { write(left); }
main() bool { while (left > 0) { take(); } }
"""
THROWN_AWAY = """Funct Int twice(Int n) Begin Return n * 2; End
Funct Int Main() Begin Int k; Input(k); twice(k); End
"""
INDIRECT = """set turn <- 0;
def inner: @b dspl turn; @e
def outer: @b !inner; @e
loop turn < 3: @b !outer; @e
"""
EARLY = """def again: @b dspl 1; @e
def start_point: @b dspl width; set width <- 2; @e
def prepare: @b dspl 2; @e
"""
SWAP = "let a: int;\nlet b: int;\nscan(a, b);\na = b;\nb = a;\nprintln($a$ $b$);\n"


@pytest.mark.parametrize(
    ("language", "source", "old", "new", "code"),
    [
        ("yail", STUCK, "write(left);", "left--;", "unchanging-condition"),
        ("yail", STUCK, "write(left);", "write(left)", "unchanging-condition"),
        ("isengard", THROWN_AWAY, "Return", "Outputln(n); Return", "unused-result"),
        ("yapl", INDIRECT, "dspl turn;", "turn <- turn + 1;", "unchanging-condition"),
        ("yapl", EARLY, "dspl 1;", "set width <- 1; !start_point;", "read-before-set"),
        ("lotus", SWAP, "a = b;", "a = b", "broken-swap"),
        ("lotus", SWAP, "a = b;", "a = b;\n-- lotus-ls: ignore broken-swap", "broken-swap"),
    ],
    ids=["callee", "error in callee", "purity", "callee's callee", "entry point called", "error", "ignored"],
)
def test_a_finding_goes_and_comes_back_with_an_edit_elsewhere(language, source, old, new, code):
    first = analyse(all_languages()[language], "spec", source.encode())
    assert code in {found.code for found in first.diagnostics}
    second = reopened(source.replace(old, new).encode(), first)
    assert code not in {found.code for found in second.diagnostics}
    assert reopened(source.encode(), second).diagnostics == first.diagnostics


def test_a_related_place_and_a_fix_stay_with_their_own_statement():
    source = (
        b"let n: int;\nlet product = 0: int;\nscan(n);\nwhile (n > 0) { product = product * n; n = n - 1; }\n"
    )
    analysis = analyse(all_languages()["lotus"], "spec", source)
    assert "zero-product" in {found.code for found in analysis.diagnostics}
    for place in (b"while", b"let product", b"scan", b"let n"):
        analysis = reopened(analysis.text.data.replace(place, b"\n-- a remark\n" + place), analysis)
        (found,) = (found for found in analysis.diagnostics if found.code == "zero-product")
        declared = analysis.text.data.index(b"product = 0")
        assert found.related[0].start == declared
        assert found.fixes[0].edits[0].start == declared + len(b"product = ")

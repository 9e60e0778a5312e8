"""Students' mistakes, and what each must be told. They are in `tests/teaching/mistakes/<kind>.toml`.

A table's name starts with its language's id, as in `[yail-second-local]`. It has a `source`, and:

    errors      how many errors it gets; 1 if this is left out
    says        pieces of text that are all in its English messages, hints, related places or fixes' titles
    never       pieces of text that are in none of them
    prints      its output, given `stdin`, once the first fix of the first error is taken again and again
    becomes     a piece of the program's text after those fixes
    fix         "preferred", "guess" or "none": what the first error offers first
"""

import tomllib
from pathlib import Path

from lotus_lang.diagnostics.catalogue import render, worded
from lotus_ls.features.quick_fixes import fixes_of
from support import fixing
from support.cursors import analysed
from support.running import run

FOLDER = Path(__file__).parent.parent / "teaching" / "mistakes"
KEYS = {"source", "errors", "says", "never", "prints", "stdin", "becomes", "fix"}


def lessons():
    """Gives every case, under its file's name and its own."""
    return {
        f"{path.stem}/{name}": {**case, "language": name.partition("-")[0]}
        for path in sorted(FOLDER.glob("*.toml"))
        for name, case in tomllib.loads(path.read_text(encoding="utf-8")).items()
    }


def told(analysis):
    """Gives all that a student can read of the program, a line each."""
    lines, locale = [], worded("en", analysis.language.wording)
    for found in analysis.diagnostics:
        lines += [fixing.said(found, locale), *(render(label.message, locale) for label in found.related)]
        lines += [render(fix.title, locale) for fix in fixes_of(analysis, found)]
    return "\n".join(lines)


def check(case, newline="\n"):
    assert case.keys() <= {*KEYS, "language"}
    analysis = analysed(case["language"], case["source"].replace("\n", newline).encode())
    text, errors = told(analysis), fixing.errors(analysis)
    assert len(errors) == case.get("errors", 1), text
    assert [piece for piece in case.get("says", ()) if piece not in text] == [], text
    assert [piece for piece in case.get("never", ()) if piece in text] == [], text
    assert fixing.placeholders(analysis) == []
    assert fixing.harms(analysis) == []
    if "fix" in case:
        fix = next(fixes_of(analysis, errors[0]), None)
        assert case["fix"] == ("none" if fix is None else "preferred" if fix.is_preferred else "guess")
    mended = fixing.mended(analysis)
    source = mended.text.data.decode()
    assert case.get("becomes", "").replace("\n", newline) in source
    if "prints" in case:
        outcome = run(case["language"], source, case.get("stdin", ""), mended.rules.dialect)
        assert (outcome.stdout, outcome.failure) == (case["prints"], None), source

"""Measures what is said of programs with slips in them, and where their quick fixes lead.

PYTHONPATH=tests python -m support.mutations [--show] [--size N] [--seed N] [KIND ...]

It prints the table for the held-back half of the students' programs. `--show` measures the tuning half
instead, and lists its failures. The held-back half's are never listed, so nothing is tuned on them.
"""

import argparse
import random
import zlib
from collections import Counter
from functools import cache
from itertools import islice, permutations
from typing import NamedTuple

from lotus_lang.analysis.document import analyse
from lotus_lang.language import Language
from lotus_lang.languages import all_languages
from lotus_lang.source.text import Text
from lotus_ls.features.quick_fixes import fixes_of
from support import fixing, mutants
from support.students import exercises

_LINES_APART = {"same line": 0, "next line": 1}
# Each row of the table, and how it is worded.
KINDS = {
    **mutants.SLIPS,
    "same line": "two slips on one line",
    "next line": "two slips on neighbouring lines",
    "no indentation": "one slip, without indentation",
    "random indentation": "one slip, indented at random",
    "tabs and spaces": "one slip, with tabs among the spaces",
}
SIZE = 400
_MOST_FIXES = 4


class Program(NamedTuple):
    language: Language
    dialect: str
    source: bytes

    def analysed(self, source):
        return analyse(self.language, self.dialect, source)


class Verdict(NamedTuple):
    # Each slip has one error, on its line, and there is no other.
    is_right: bool
    # Taking the first fix again and again gives back the original's tokens.
    is_restored: bool
    # Preferred fixes alone lead to a program without errors that has other tokens.
    is_misled: bool


def program(language, source):
    return Program(language, (language.detect_dialect and language.detect_dialect(source)) or "spec", source)


@cache
def half(is_held_back):
    """Splits the right programs by a checksum of their exercise's name."""
    return [
        program(language, exercise["right"].encode())
        for _, language in sorted(all_languages().items())
        for name, exercise in exercises(language.id).items()
        if "right" in exercise and zlib.crc32(name.encode()) % 2 == is_held_back
    ]


def errors(analysis):
    """Gives them without running the lints, which find none."""
    return analysis.blockers({})


def is_right(analysis, made):
    lines = [analysis.text.line_of(error.start) for error in errors(analysis)]
    return len(lines) == len(made) and any(
        all(line in slip.lines for line, slip in zip(lines, order, strict=True))
        for order in permutations(made)
    )


def judged(original, analysis, made):
    mended, is_sure = analysis, True
    for _ in range(_MOST_FIXES):
        fix = next((fix for error in errors(mended) for fix in fixes_of(mended, error)), None)
        if fix is None:
            break
        mended, is_sure = fixing.after(mended, fix), is_sure and fix.is_preferred
    is_clean = not errors(mended)
    is_same = is_clean and _words(original, mended.text.data) == _words(original, original.source)
    return Verdict(is_right(analysis, made), is_same, is_clean and is_sure and not is_same), mended


def _words(original, source):
    return [word for node in mutants.tokens(original.language, source) if (word := node.text.strip())]


def _drawn(kind, original, rng):
    """Gives the source to damage, and the slips to make in it, if it has a place for any."""
    language, source = original.language, original.source
    if kind in mutants.INDENTATIONS:
        source = mutants.reindented(source, kind, rng)
    made = list(mutants.swaps(language, source) if kind == "swap" else mutants.slips(language, source, rng))
    if kind in _LINES_APART:
        choices = mutants.pairs(made, _LINES_APART[kind])
    else:
        wanted = kind if kind in mutants.SLIPS else rng.choice(sorted({slip.kind for slip in made}))
        choices = [(slip,) for slip in made if slip.kind == wanted]
    return source, rng.choice(choices) if choices else ()


def sampled(kind, programs, seed):
    """Yields mutants without end. Each slip in one gives an error when it is made alone."""
    rng = random.Random(f"{kind} {seed}")
    while True:
        original = rng.choice(programs)
        source, made = _drawn(kind, original, rng)
        alone = [original.analysed(mutants.with_slips(source, [slip])) for slip in made]
        if made and all(map(errors, alone)):
            together = original.analysed(mutants.with_slips(source, made)) if made[1:] else alone[0]
            if errors(together):
                yield original, together, made


def measure(kinds=KINDS, size=SIZE, seed=0, is_tuning=False):
    """Counts by kind the mutants that each part of a verdict holds for."""
    counts = {kind: Counter() for kind in kinds}
    for kind in kinds:
        for original, analysis, made in islice(sampled(kind, half(not is_tuning), seed), size):
            verdict, mended = judged(original, analysis, made)
            counts[kind].update(all=1, **verdict._asdict())
            if is_tuning and (verdict.is_misled or not (verdict.is_right and verdict.is_restored)):
                _show(kind, verdict, original, analysis, made, mended)
    return counts


def _show(kind, verdict, original, analysis, made, mended):
    faults = ["wrong"] * (not verdict.is_right) + ["misled"] * verdict.is_misled or ["not restored"]
    print(f"{original.language.id}, {kind}: {', '.join(faults)}")
    for line in sorted({slip.line for slip in made}):
        written, meant = analysis.text.line(line), Text(original.source).line(line)
        print(f"  {line + 1}: {written.strip()}  <=  {meant.strip()}")
    for error in errors(analysis):
        print(f"    {analysis.text.line_of(error.start) + 1}: {fixing.said(error)}")
    if verdict.is_misled:
        print(f"    becomes: {mended.text.line(min(made[0].line, len(mended.text.line_starts) - 1)).strip()}")


def table(counts):
    """Lays the counts out as docs/syntax-errors.md prints them."""
    rows = {KINDS[kind]: count for kind, count in counts.items()} | {"all": sum(counts.values(), Counter())}
    lines = ["| mistake | mutants | right | restored | misled |", "|---|---|---|---|---|"]
    for words, count in rows.items():
        shares = " | ".join(f"{count[part] / count['all']:.1%}" for part in Verdict._fields)
        lines.append(f"| {words} | {count['all']} | {shares} |")
    return "\n".join(lines)


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("kinds", nargs="*", metavar="KIND", help=", ".join(KINDS))
    parser.add_argument("--show", action="store_true")
    parser.add_argument("--size", type=int, default=SIZE)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    if unknown := set(options.kinds) - KINDS.keys():
        parser.error(f"no such kind: {', '.join(sorted(unknown))}")
    print(table(measure(options.kinds or KINDS, options.size, options.seed, options.show)))

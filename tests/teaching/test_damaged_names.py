"""Takes a declaration, a letter or a pair of quotes from right programs, and follows the advice."""

import random
import re

import pytest

from lotus_lang.languages import all_languages
from lotus_ls.features.quick_fixes import fixes_of
from support import fixing
from support.cursors import analysed
from support.students import exercises

PROGRAMS = 25
# What makes the declaration of one variable with a value an assignment.
UNDECLARINGS = {
    "lotus": (r"\blet (\w+ = [^,;:]+): \w+", r"\1"),
    "yail": (r"\b(?:int|float|bool) \w+;", ""),
    "isengard": (r"\b(?:Int|Float|Bool|Str|Char) (\w+ = [^,;]+[;,])(?<![\w)],)", r"\1"),
    "fiattipo": (r"\b(?:Inteiro|Flutuante|Booleano) (\w+ = [^,;]+;)", r"\1"),
    "yapl": (r"\bset (\w+ <-)", r"\1"),
}


def samples(language):
    """Gives each chosen program with its analysis, and the source of chance for damaging it."""
    chance = random.Random(13)
    sources = [exercise["right"] for exercise in exercises(language).values()]
    chosen = chance.sample(sources, min(PROGRAMS, len(sources)))
    return [(source, analysed(language, source.encode()), chance) for source in chosen]


def occurrences(analysis):
    return [(start, named) for start, _, facts in analysis for named in facts.occurrences]


def variables(analysis):
    return {(named.symbol.name, named.symbol.type) for _, named in occurrences(analysis)}


@pytest.mark.parametrize("language", all_languages())
def test_a_preferred_declaration_is_the_one_that_was_lost(language):
    pattern, replacement = UNDECLARINGS[language]
    restored = 0
    for source, right, _ in samples(language):
        for found in list(re.finditer(pattern, source))[:3]:
            text = source[: found.start()] + found.expand(replacement) + source[found.end() :]
            damaged = analysed(language, text.encode())
            errors = fixing.errors(damaged)
            if {error.code for error in errors} != {"undefined-name"}:
                continue
            assert len(errors) == 1, text
            assert fixing.harms(damaged) == [], text
            fix = next(fixes_of(damaged, errors[0]), None)
            if fix and fix.is_preferred:
                assert variables(fixing.after(damaged, fix)) == variables(right), text
                restored += 1
    assert restored >= 5


@pytest.mark.parametrize("language", all_languages())
def test_two_swapped_letters_are_put_back(language):
    tried = 0
    for source, right, chance in samples(language):
        uses = [
            (start + named.start, named.symbol.name)
            for start, named in occurrences(right)
            if named.role != "declaration" and len(named.symbol.name) > 3 and named.symbol.name.isalpha()
        ]
        for at, name in chance.sample(uses, min(2, len(uses))):
            cut = chance.randrange(1, len(name) - 2) if len(name) > 4 else 1
            slip = name[:cut] + name[cut + 1] + name[cut] + name[cut + 2 :]
            if slip == name:
                continue
            data = source.encode()
            damaged = analysed(language, data[:at] + slip.encode() + data[at + len(name) :])
            (error,) = fixing.errors(damaged)
            assert "unused-variable" not in {found.code for found in damaged.diagnostics}, slip
            assert fixing.after(damaged, next(fixes_of(damaged, error))).text.data == data, slip
            tried += 1
    assert tried >= 20


@pytest.mark.parametrize("language", ["isengard", "fiattipo", "yail", "yapl"])
def test_a_printed_text_gets_its_quotes_back(language):
    restored = 0
    for source, right, _ in samples(language):
        names = {name for name, _ in variables(right)} | right.rules.reserved
        for found in re.finditer(r"""(?<=[( ])["']([^\W\d]\w+(?: \w+)*)["'](?=\)?;)""", source):
            line = source[: found.start()].rpartition("\n")[2]
            if not names.isdisjoint(found[1].split()) or not re.search(
                r"(?:ln|mir|write|put)\($|dspl $", line
            ):
                continue
            damaged = analysed(
                language, (source[: found.start()] + found[1] + source[found.end() :]).encode()
            )
            assert len(fixing.errors(damaged)) == 1, found[1]
            mended = fixing.mended(damaged).text.data.decode()
            assert mended.replace("'", '"') == source.replace("'", '"'), found[1]
            restored += 1
    assert restored

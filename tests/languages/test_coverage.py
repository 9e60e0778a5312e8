"""The programs under tests/programs try everything that each language's rules decide."""

from functools import cache
from itertools import product
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import pytest

from lotus_lang.checking import dispatch
from lotus_lang.checking.rules import rules_of
from lotus_lang.codes import CODES, NOTE_CODES
from lotus_lang.languages import all_languages
from lotus_lang.lints import all_lints
from lotus_lang.loading import load
from lotus_lang.program.arithmetic import ARITHMETIC, COMPARISONS

PROGRAMS = Path(__file__).parents[1] / "programs"
_SHARED = (*ARITHMETIC, *COMPARISONS)
_LOGICAL = (*_SHARED, "and", "or")
_WORDED = ("int", "float", "bool", "char", "string")


class Table(NamedTuple):
    # The kinds of type that a variable can have, and the others that an operand can.
    scalars: tuple[str, ...]
    others: tuple[str, ...]
    unary: tuple[str, ...]
    binary: tuple[str, ...]


TABLES = {
    "lotus": Table(("int", "float", "bool", "string"), (), ("negate", "plus", "not"), (*_LOGICAL, "^")),
    "yail": Table(("int", "float", "bool"), ("string", "array", "struct"), ("negate", "not"), _LOGICAL),
    "isengard": Table(_WORDED, ("null", "array"), ("negate", "not", "size"), (*_LOGICAL, "join")),
    "fiattipo": Table(_WORDED, ("null", "array"), ("negate", "not"), (*_LOGICAL, "join")),
    "yapl": Table((), ("int", "float", "string"), ("negate",), _SHARED),
}
each_language = pytest.mark.parametrize("language", all_languages())


@cache
def survey(language):
    """What checking the language's programs asked of its rules."""
    with (
        mock.patch.object(dispatch, "operator_for", wraps=dispatch.operator_for) as operators,
        mock.patch.object(dispatch, "conversion_for", wraps=dispatch.conversion_for) as conversions,
    ):
        analyses = [load(str(path)).analyse() for path in (PROGRAMS / language).glob("*/*")]
    runnable = [each for each in analyses if not each.blockers({})]
    return {
        "operators": {(each.args[1], *(t.kind for t in each.args[2:])) for each in operators.call_args_list},
        "conversions": {tuple(t.kind for t in each.args[1:]) for each in conversions.call_args_list},
        "calls": {call[0].function.text for each in runnable for facts in each.facts for call in facts.calls},
        "dialects": {each.rules.dialect for each in runnable},
    }


@each_language
def test_every_operator_meets_every_type_and_pair_of_types(language):
    table = TABLES[language]
    kinds = table.scalars + table.others
    wanted = {*product(table.unary, kinds), *product(table.binary, kinds, kinds)}
    assert wanted - survey(language)["operators"] == set()


@each_language
def test_every_cell_of_the_conversion_table_is_tried(language):
    cells = {pair for pair in product(TABLES[language].scalars, repeat=2) if pair[0] != pair[1]}
    # A language without declared types converts only in mixed arithmetic and conditions.
    cells = cells or {("int", "float"), ("float", "int"), ("int", "bool"), ("float", "bool")}
    assert cells - survey(language)["conversions"] == set()


@each_language
def test_every_built_in_and_dialect_is_run(language):
    described = all_languages()[language]
    assert set(rules_of(described, "spec").BUILTINS) - survey(language)["calls"] == set()
    assert survey(language)["dialects"] == set(described.dialects)


def test_every_code_that_a_program_can_earn_is_expected_somewhere():
    lines = [line for path in PROGRAMS.glob("*/*/*") for line in path.read_text(encoding="utf-8").split("\n")]
    expected = {
        code.strip() for line in lines if " expect " in line for code in line.rpartition(":")[2].split(",")
    }
    # A lint has a test file of its own, and so has each note.
    assert set(CODES) - expected - set(all_lints()) == {"bad-setting", *NOTE_CODES}

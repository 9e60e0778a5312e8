import random

import pytest

from lotus_lang.languages import by_extension
from lotus_lang.parsing.recognizer import ACCEPTED, PAUSED, TOO_DEEP
from support.repairs import PROGRAMS, check_agreement, garbled
from tree_sitter_grammars import _binding


def test_agrees_with_tree_sitter():
    rng = random.Random(1)
    verdicts = [check_agreement(*garbled(rng)) for _ in range(2000)]
    assert 50 < sum(verdicts) < 1950


@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: path.name)
def test_resumes_from_any_offset(path):
    language, text = by_extension(str(path)).id, path.read_bytes()
    for stop in range(len(text)):
        state, offset, outcome = _binding.advance(language, b"", text, 0, stop)
        assert outcome == PAUSED
        assert _binding.advance(language, state, text, offset, len(text) + 1)[2] == ACCEPTED


def test_gives_the_first_token_that_does_not_fit():
    assert _binding.advance("lotus", b"", b"x = 1 -- note\n  y = 2;", 0, 99)[2] == 16


def test_expects_only_what_can_follow_after_reducing():
    state = _binding.advance("yapl", b"", b"set x", 0, 5)[0]
    flags = zip(_binding.symbols("yapl"), _binding.expected("yapl", state), strict=False)
    assert {name for name, possible in flags if possible} == {";", "<-", "<comment>"}


def test_the_stack_is_bounded():
    assert _binding.advance("lotus", b"", b"x = " + b"(" * 300_000, 0, 400_000)[2] == TOO_DEEP


@pytest.mark.parametrize("state", [b"x", bytes(8), b"\xff" * 16, bytes(8) + b"\xff" * 8])
def test_refuses_a_state_that_it_did_not_make(state):
    with pytest.raises(ValueError, match="state"):
        _binding.advance("lotus", state, b"", 0, 1)


def test_refuses_a_start_outside_the_text_and_an_unknown_grammar():
    with pytest.raises(ValueError, match="cannot read"):
        _binding.advance("lotus", b"", b"x", 2, 3)
    with pytest.raises(LookupError, match="cobol"):
        _binding.symbols("cobol")

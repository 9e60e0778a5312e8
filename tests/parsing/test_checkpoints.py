"""After an edit, the recogniser reads on from before the changed line, and finds what a fresh one does."""

import random
from pathlib import Path

import pytest

from lotus_lang.languages import all_languages
from lotus_lang.parsing import recognizer
from lotus_lang.parsing.tree import parse

EXAMPLES = Path(__file__).parents[2] / "examples"
TYPED = [b"", b'"', b"'", b")", b";", b"$", b"--", b"#", b"\n", b"\r", b" x", b"1.", b"\\"]


@pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())
def test_the_repair_after_an_edit_is_that_of_a_fresh_text(language, monkeypatch):
    monkeypatch.setattr(recognizer, "_CHECKPOINT_BYTES", 16)
    chance = random.Random(language.id)
    for path in sorted((EXAMPLES / language.id).glob(f"*{language.extensions[0]}")):
        source = path.read_bytes().decode().encode("ascii", "replace")
        parsed = parse(language, "spec", source)
        for _ in range(15):
            at = chance.randrange(len(source))
            edited = source[:at] + chance.choice(TYPED) + source[at + chance.randrange(3) :]
            parsed, fresh = parse(language, "spec", edited, parsed), parse(language, "spec", edited)
            assert parsed.repair == fresh.repair, edited.decode()


def test_the_text_above_an_edit_is_not_read_again(monkeypatch):
    language, source = all_languages()["lotus"], b"println(line);\n" * 5000
    parsed, starts, advance = parse(language, "spec", source), [], recognizer.advance

    def watched(language_id, state, text, offset, stop):
        starts.append(offset)
        return advance(language_id, state, text, offset, stop)

    monkeypatch.setattr(recognizer, "advance", watched)
    assert parse(language, "spec", source + b"println(more);", parsed).repair.diagnostics == ()
    assert min(starts) > 0.8 * len(source)

"""The formatter's promises, on valid programs with random white space and comments between their tokens."""

import random
from functools import cache
from itertools import pairwise

import pytest
from tree_sitter import Parser

from lotus_lang.formatting import format_edits, format_source
from lotus_lang.languages import all_languages
from lotus_lang.source.text import Text
from support.corpus import descendants, valid_programs

pytestmark = pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())

ROUNDS = 3
BLANKS = (" ", " ", "   ", "\t", " \f")
BREAKS = ("\n", "\n", "  \n\t", "\n\n", "\n \n\n  ")
COMMENTS = ("", " ação 😋", ' "; } ) End @e', " a\u2028b\x85c\fd ", "-#")


def root_of(language, source):
    return Parser(language.grammar).parse(source).root_node


def shape(language, source):
    """The tree with the text of its leaves, comments and print text included."""
    nodes = descendants(root_of(language, source))
    return [(node.type, node.child_count or node.text) for node in nodes]


def free_gaps(language, source):
    """The stretches between tokens, but for those inside print text."""
    end, in_text = 0, False
    for node in descendants(root_of(language, source)):
        if node.child_count:
            continue
        if not in_text:
            yield end, node.start_byte
        if node.type in ("(", ")") and node.parent.type == "print_statement":
            in_text = node.type == "("
        end = node.end_byte
    yield end, len(source)


def with_gaps(language, source, new_gap):
    pieces, taken = [], 0
    for start, end in free_gaps(language, source):
        pieces += [source[taken:start], new_gap(source[start:end].decode()).encode()]
        taken = end
    return b"".join(pieces)


def scrambled(language, source, chance):
    def new_gap(old):
        kind = chance.random()
        if kind < 0.1:
            return f"{chance.choice(BLANKS + BREAKS)}{language.comment}{chance.choice(COMMENTS)}\n"
        if kind < 0.3 or "\n" in old:
            return chance.choice(BREAKS)
        return chance.choice(BLANKS) if kind < 0.6 else old * (kind < 0.98)

    return with_gaps(language, source, new_gap)


@cache
def samples(language):
    """Pairs of a text and its formatted form. Scrambling may join two words: such a text is dropped."""
    chance = random.Random(language.id)
    texts = [scrambled(language, source, chance) for source in valid_programs(language.id) * ROUNDS]
    valid = [text for text in texts if not root_of(language, text).has_error]
    assert len(valid) > len(texts) * 0.7
    return [(text, format_source(language, "spec", text)) for text in valid]


def test_the_tree_and_every_token_stay(language):
    for source, formatted in samples(language):
        assert shape(language, formatted) == shape(language, source)


def test_formatting_again_changes_nothing(language):
    for _, formatted in samples(language):
        assert format_edits(language, "spec", formatted) == []


def test_a_comment_stays_after_its_code_or_on_its_own_line(language):
    def stands_alone(source):
        comments = (node for node in descendants(root_of(language, source)) if node.type == "comment")
        return [not source[: node.start_byte].rpartition(b"\n")[2].strip() for node in comments]

    for source, formatted in samples(language):
        assert stands_alone(formatted) == stands_alone(source)


def test_the_result_is_tidy(language):
    for _, formatted in samples(language):
        gaps = [formatted[start:end] for start, end in free_gaps(language, formatted)]
        assert (gaps[0], gaps[-1]) == (b"", b"\n")
        for gap in gaps:
            line_ends = gap.rstrip(b" ")
            assert gap == b" " or line_ends in (b"", b"\n", b"\n\n")
            assert gap == b" " or (len(gap) - len(line_ends)) % 4 == 0


def test_spaces_within_lines_make_no_difference(language):
    chance = random.Random(1)
    for _, formatted in samples(language):
        padded = with_gaps(language, formatted, lambda old: old + chance.choice(" \t") * chance.randrange(4))
        assert format_source(language, "spec", padded) == formatted


@pytest.mark.parametrize("line_end", [b"\r\n", b"\r"])
def test_line_ends_stay(language, line_end):
    for source, formatted in samples(language):
        assert format_source(language, "spec", source.replace(b"\n", line_end)) == formatted.replace(
            b"\n", line_end
        )


def test_edits_are_ordered_and_change_white_space_alone(language):
    for text, _ in samples(language):
        source = text.replace(b"\n", b"\r\n")
        edits = format_edits(language, "spec", source)
        assert all(one.end <= other.start and one.start < other.start for one, other in pairwise(edits))
        for start, end, new in edits:
            assert source[start:end] != new.encode()
            assert not (source[start:end] + new.encode()).strip()
            assert b"\r\n" not in (source[start - 1 : start + 1], source[end - 1 : end + 1])


def test_a_range_keeps_the_tree_and_all_other_lines(language):
    chance = random.Random(2)
    for source, formatted in samples(language):
        start, end = sorted(chance.randrange(len(source)) for _ in range(2))
        text = Text(source)
        partly = format_source(language, "spec", source, span=(start, end))
        assert partly.startswith(source[: text.line_starts[text.line_of(start)]])
        assert partly.endswith(source[text.line_span(text.line_of(end))[1] :])
        assert shape(language, partly) == shape(language, source)
        assert format_source(language, "spec", partly) == formatted

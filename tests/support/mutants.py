"""Makes slips in a valid program: one at a time, in pairs, and under untidy indentation."""

import random
import re
from itertools import combinations, pairwise
from typing import NamedTuple

import tree_sitter

from lotus_lang.diagnostics.model import Edit, apply_edits
from lotus_lang.source.text import Text
from support.repairs import leaves

# Each kind of single slip, and how the table words it.
SLIPS = {
    "semicolon": "drop a `;`",
    "bracket": "drop a bracket",
    "block word": "drop a block word or brace",
    "keyword spelling": "misspell a keyword",
    "keyword case": "change a letter's case in a keyword",
    "name spelling": "misspell a name where it is used",
    "name case": "change a letter's case in a name where it is used",
    "swap": "swap two neighbouring tokens",
}
# These give a line its new indentation, from its old one.
INDENTATIONS = {
    "no indentation": lambda old, rng: b"",
    "random indentation": lambda old, rng: b" " * rng.randrange(9),
    "tabs and spaces": lambda old, rng: rng.choice([old, old.replace(b" " * rng.choice([2, 4, 8]), b"\t")]),
}
_RAW_TEXT = ("print_text", "escape_sequence")


class Slip(NamedTuple):
    kind: str
    edit: Edit
    line: int
    # The lines on which its error is in the right place.
    lines: frozenset[int]
    # The numbers of the tokens that it changes.
    tokens: range
    # For a dropped bracket or block word, this identifies the pair that it belongs to.
    pair: tuple[int, int] | None = None


class Mutant(NamedTuple):
    kind: str
    source: bytes
    lines: frozenset[int]


def tokens(language, source):
    root = tree_sitter.Parser(language.grammar).parse(source).root_node
    return [node for node in leaves(root) if node.type != "comment"]


def mutants(language, source, seed):
    """Yields the program with each single slip in turn."""
    for slip in slips(language, source, random.Random(seed)):
        yield Mutant(slip.kind, with_slips(source, [slip]), slip.lines)


def with_slips(source, made):
    return apply_edits(source, [slip.edit for slip in made])


def reindented(source, style, rng):
    return re.sub(rb"(?m)^ *(?=\S)", lambda old: INDENTATIONS[style](old[0], rng), source)


def misspelt(word, rng):
    at = rng.randrange(len(word))
    letter = rng.choice("abcdefghijklmnopqrstuvwxyz")
    dropped, doubled = word[:at] + word[at + 1 :], word[: at + 1] + word[at:]
    swapped = word[:at] + word[at : at + 2][::-1] + word[at + 2 :]
    changed = word[:at] + letter + word[at + 1 :]
    return rng.choice([slip for slip in (dropped, doubled, swapped, changed) if slip and slip != word])


def recased(word, rng):
    at = rng.choice([index for index, letter in enumerate(word) if letter.isalpha()])
    return word[:at] + word[at].swapcase() + word[at + 1 :]


def slips(language, source, rng):
    """Makes each kind of slip but the swap once at each token."""
    text, nodes = Text(source), tokens(language, source)
    for index, node in enumerate(nodes):
        line = text.line_of(node.start_byte)
        for kind, new in _changes(language, node, rng):
            lines = {line}
            if kind == "block word":
                # The word has left no trace, so the token before it or its block's opener is blamed.
                blamed = nodes[index - 1] if node.type == language.block_open else _opener(node, language)
                lines.add(text.line_of(blamed.start_byte))
            pair = node.parent.byte_range if kind in ("bracket", "block word") else None
            yield Slip(
                kind, Edit(*node.byte_range, new), line, frozenset(lines), range(index, index + 1), pair
            )


def _changes(language, node, rng):
    word = node.text.decode()
    if node.type in _RAW_TEXT:
        return
    if word == language.statement_end:
        yield "semicolon", ""
    elif word in (language.block_open, language.block_close) and node.parent.type != "list_literal":
        yield "block word", ""
    elif word in tuple("()[]{}") and not node.is_named:
        yield "bracket", ""
    if any(map(str.isalpha, word)) and (not node.is_named or _is_use(node)):
        kind = "name" if node.is_named else "keyword"
        yield f"{kind} spelling", misspelt(word, rng)
        yield f"{kind} case", recased(word, rng)


def _is_use(node):
    """Misspelling a declaration rightly gives an error at its uses, so only uses are changed."""
    parent = node.parent
    return node.type in ("identifier", "type_identifier") and parent.child_by_field_name("name") != node


def _opener(closer, language):
    return next((child for child in closer.parent.children if child.type == language.block_open), closer)


def swaps(language, source):
    """Exchanges each two neighbours on a line. Words stay apart."""
    text = Text(source)
    for index, (first, second) in enumerate(pairwise(tokens(language, source))):
        line = text.line_of(first.start_byte)
        if line != text.line_of(second.start_byte) or first.type in _RAW_TEXT or second.type in _RAW_TEXT:
            continue
        start, end = first.start_byte, second.end_byte
        new = second.text + source[first.end_byte : second.start_byte] + first.text
        if _would_join(source[:start], new):
            new = b" " + new
        if _would_join(new, source[end:]):
            new += b" "
        yield Slip("swap", Edit(start, end, new.decode()), line, frozenset([line]), range(index, index + 2))


def _would_join(left, right):
    return re.fullmatch(rb"[\w@]{2}", left[-1:] + right[:1]) is not None


def pairs(made, lines_apart):
    """Pairs slips that have a token between them. Losing both ends of a pair is one mistake, as is
    misspelling a word in the same way twice.
    """
    return [
        (first, second)
        for first, second in combinations(made, 2)
        if second.line - first.line == lines_apart
        and second.tokens.start > first.tokens.stop
        and (not first.edit.text or first.edit.text != second.edit.text)
        and (first.pair is None or first.pair != second.pair)
    ]

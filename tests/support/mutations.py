"""Makes one mistake in a valid program, and judges the errors that it gets.

PYTHONPATH=tests python -m support.mutations [--show] [PROGRAM ...]
"""

import random
import sys
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import tree_sitter

from lotus_lang.analysis.document import analyse
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.languages import by_extension
from lotus_lang.source.text import Text
from support.repairs import PROGRAMS, leaves

# Each kind of mistake, and how the table words it.
KINDS = {
    "semicolon": "drop a `;`",
    "bracket": "drop a bracket",
    "block word": "drop a block word or brace",
    "keyword spelling": "misspell a keyword",
    "keyword case": "change a letter's case in a keyword",
    "name spelling": "misspell a name where it is used",
    "name case": "change a letter's case in a name where it is used",
}
SEEDS = range(3)


class Mutant(NamedTuple):
    kind: str
    source: bytes
    # The lines on which its error is in the right place.
    lines: frozenset[int]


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


def _is_use(node):
    """Misspelling a declaration rightly gives an error at each use, so only uses are changed."""
    parent = node.parent
    return node.type in ("identifier", "type_identifier") and parent.child_by_field_name("name") != node


def mutants(language, source, seed):
    """Makes each kind of mistake once at each token."""
    rng = random.Random(seed)
    text = Text(source)
    previous = None
    for node in leaves(tree_sitter.Parser(language.grammar).parse(source).root_node):
        word = node.text.decode()
        lines = {text.line_of(node.start_byte)}
        changes = []
        if word == language.statement_end:
            changes = [("semicolon", "")]
        elif word in (language.block_open, language.block_close) and node.parent.type != "list_literal":
            changes = [("block word", "")]
        elif word in tuple("()[]{}") and not node.is_named:
            changes = [("bracket", "")]
        if any(map(str.isalpha, word)) and (not node.is_named or _is_use(node)):
            kind = "name" if node.is_named else "keyword"
            changes += [(f"{kind} spelling", misspelt(word, rng)), (f"{kind} case", recased(word, rng))]
        for kind, new in changes:
            right = set(lines)
            if kind == "block word":
                # The word has left no trace, so the token before it or its block's opener is blamed.
                blamed = previous if word == language.block_open else _opener(node, language)
                right.add(text.line_of(blamed.start_byte))
            yield Mutant(
                kind, source[: node.start_byte] + new.encode() + source[node.end_byte :], frozenset(right)
            )
        previous = previous if node.type == "comment" else node


def _opener(closer, language):
    return next((child for child in closer.parent.children if child.type == language.block_open), closer)


def errors_in(language, source):
    dialect = (language.detect_dialect and language.detect_dialect(source)) or "spec"
    return [found for found in analyse(language, dialect, source).diagnostics if found.severity == "error"]


def measure(paths, show=False):
    """Counts by kind the invalid mutants, and those of them that get one error, on the right line."""
    invalid, right = Counter(), Counter()
    for path in paths:
        language, source = by_extension(str(path)), path.read_bytes()
        assert not errors_in(language, source), path
        for mutant in dict.fromkeys(made for seed in SEEDS for made in mutants(language, source, seed)):
            errors = errors_in(language, mutant.source)
            text = Text(mutant.source)
            is_right = len(errors) == 1 and text.line_of(errors[0].start) in mutant.lines
            invalid[mutant.kind] += bool(errors)
            right[mutant.kind] += is_right
            if show and errors and not is_right:
                line = max(mutant.lines)
                print(f"{path.name}:{line + 1}: {mutant.kind}: {text.line(line).strip()}")
                for error in errors:
                    print(f"    {text.line_of(error.start) + 1}: {error.code}: {render(error.message)}")
    return invalid, right


def table(invalid, right):
    """Lays the counts out as docs/syntax-errors.md prints them."""
    rows = [(words, invalid[kind], right[kind]) for kind, words in KINDS.items()]
    lines = ["| mistake | invalid mutants | right |", "|---|---|---|"]
    for words, total, good in (*rows, ("all", invalid.total(), right.total())):
        lines.append(f"| {words} | {total} | {good} ({good / max(1, total):.1%}) |")
    return "\n".join(lines)


if __name__ == "__main__":
    paths = [Path(argument) for argument in sys.argv[1:] if argument != "--show"] or PROGRAMS
    print(table(*measure(paths, "--show" in sys.argv)))

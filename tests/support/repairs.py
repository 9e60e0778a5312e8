"""Runs the syntax-error pass on small or damaged programs, and checks its contract on the way."""

import codecs
import re
from functools import cache
from itertools import pairwise
from pathlib import Path

import tree_sitter

from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Edit, apply_edits
from lotus_lang.languages import all_languages, by_extension
from lotus_lang.parsing.patches import PatchedText
from lotus_lang.parsing.recognizer import ACCEPTED, START, recognize
from lotus_lang.parsing.recovery.vocabulary import vocabulary
from lotus_lang.parsing.repair import repair

PROGRAMS = sorted((Path(__file__).parent.parent / "parsing" / "programs").iterdir())
_ODDITIES = [
    *(character.encode() for character in "“”\xa0–'\"\\\0\r\f\ufeff$é€😋@_"),
    *(b"//", b"/*", b"*/", b"++", b"--", b"+=", b"\xff", b"\xe2\x80", b"\xed\xa0\x80"),
]
_HEADERS = {
    "isengard": "Funct Int Main() Begin",
    "fiattipo": "Funcao Inteiro Principal() Inicio",
    "yail": "main() bool {",
}


def within(language, code, newline="\n"):
    """Statements as a file: in the entry point, if the language needs one and `^` does not lead."""
    if language in _HEADERS and not code.startswith("^"):
        body = code.replace("\n", "\n    ")
        code = f"{_HEADERS[language]}\n    {body}\n{all_languages()[language].block_close}"
    return (code.removeprefix("^") + "\n").replace("\n", newline).encode()


def repaired(language_id, source, dialect="spec"):
    language = all_languages()[language_id]
    result = repair(language, dialect, source)
    assert all(first.start <= first.end <= second.start for first, second in pairwise(result.patches))
    assert all(0 <= part.start <= part.end <= len(source) for part in (*result.patches, *result.diagnostics))
    patched = PatchedText(source, result.patches).data
    assert not tree_sitter.Parser(language.grammar).parse(patched).root_node.has_error, source[:2000]
    return result


def after_its_fix(language_id, source, key=None):
    """Applies the one fix of the one error, whose message has this key if one is given."""
    (error,) = repaired(language_id, source).diagnostics
    assert key is None or error.message.key == f"syntax.{key}"
    (fix,) = error.fixes
    return apply_edits(source, fix.edits)


def described(language_id, code):
    """Shows the code with each error's place in `⟦⟧`, what is said of it, and the patched code."""
    source = within(language_id, code)
    result = repaired(language_id, source)
    marks = [Edit(error.start, error.start, "⟦") for error in result.diagnostics]
    marks += [Edit(error.end, error.end, "⟧") for error in result.diagnostics]
    lines = [_on_one_line(language_id, code, apply_edits(source, marks))]
    for error in result.diagnostics:
        said = [error.message, error.hint, *(label.message for label in error.related)]
        titles = [f"[{render(fix.title)}]" for fix in error.fixes]
        lines.append("  " + " ".join([*(render(part) for part in said if part), *titles]))
    lines.append("  read as: " + _on_one_line(language_id, code, PatchedText(source, result.patches).data))
    return "\n".join(lines)


def _on_one_line(language_id, code, source):
    """Leaves out the entry point that `within` added, and escapes what cannot be seen."""
    lines = source.decode().removesuffix("\n").split("\n")
    if language_id in _HEADERS and not code.startswith("^"):
        frame = {0: _HEADERS[language_id], len(lines) - 1: all_languages()[language_id].block_close}
        lines = [line.removeprefix("    ") for number, line in enumerate(lines) if line != frame.get(number)]
    text = " ⏎ ".join(lines).rstrip(" ")
    return "".join(character if character.isprintable() else ascii(character)[1:-1] for character in text)


def garbled(rng):
    """A language's id, and a program with random damage or a random string of tokens."""
    path = rng.choice(PROGRAMS)
    language = by_extension(str(path)).id if rng.random() < 0.85 else rng.choice(sorted(all_languages()))
    pieces = list(_pieces(path))
    stock = [*_pieces(rng.choice(PROGRAMS)), *pieces, *_ODDITIES * 4]
    if rng.random() < 0.2:
        pieces = rng.choices(stock, k=rng.randrange(40))
    for _ in range(rng.randrange(1, 6)):
        at = rng.randrange(len(pieces) + 1)
        pieces[at : at + rng.choice([0, 1, 1, 1, 3, 20, 1000])] = rng.choices(stock, k=rng.randrange(3))
    return language, b"".join(pieces).replace(b"\n", rng.choice([b"\n", b"\n", b"\r\n", b"\r", b" "]))


@cache
def _pieces(path):
    return tuple(re.findall(rb"\w+|\s+|.", path.read_bytes()))


def check_agreement(language_id, source):
    """The recogniser accepts what tree-sitter does, except a keyword used as a name. Gives its verdict."""
    language = all_languages()[language_id]
    root = tree_sitter.Parser(language.grammar).parse(source).root_node
    is_accepted = recognize(language, source, [START]) == ACCEPTED
    if is_accepted:
        assert not root.has_error, source
    elif not root.has_error and not source.startswith(codecs.BOM_UTF8):
        names = {leaf.text.decode() for leaf in leaves(root) if leaf.type.endswith("identifier")}
        assert names & vocabulary(language).reserved, source
    return is_accepted


def leaves(node):
    if node.child_count == 0:
        yield node
    for child in node.children:
        yield from leaves(child)

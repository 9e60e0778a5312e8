"""Finds several words that lack their quotes, which only the declared names tell from a slip in code."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from lotus_lang.analysis.state import FileState
from lotus_lang.analysis.unknown_names.explanation import Inquiry
from lotus_lang.analysis.unknown_names.surroundings import is_unread, printers
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.diagnostics.spelling import folded, is_slip
from lotus_lang.parsing.recovery import foreign_words
from lotus_lang.program.types import STRING

_LONGEST_LINE = 300
_WORD = re.compile(r"\w+")
_WORDS = r"[^\W\d]\w*+(?: ++\w++)*"
_SENTENCE = r"[^\W\d]\w*+(?:[,:.!?]?+ ++\w++)*[:.!?]*+"
_CODE_WORDS = (*foreign_words.TYPES, *foreign_words.NOT, "new")


class _Phrase(NamedTuple):
    # Where the name before it starts, and then the text itself.
    lead: int
    start: int
    text: str
    # The variable that it is assigned to or compared with. There is none if it is printed.
    beside: str | None


def with_phrases(file: FileState, findings: list[Finding], excused: set[str]) -> list[Finding]:
    """Puts one error in the place of all that such a text has caused. Its words join `excused`."""
    lines = sorted({file.text.line_of(error.start) for error in file.parsed.repair.diagnostics})
    phrases = [phrase for line in lines for phrase in _phrases(file, line)]
    inquiry = Inquiry(file)
    for phrase in phrases:
        if error := _error(inquiry, phrase):
            excused.update(_WORD.findall(file.text.slice(error.start, error.end)))
            caused = range(error.start if phrase.beside else phrase.lead, error.end + 1)
            findings = [found for found in findings if found.start not in caused]
            findings.append(Finding(0, error))
    return findings


@cache
def _patterns(rules: Rules) -> list[re.Pattern[str]]:
    sign = re.escape(rules.language.assignment_sign)
    patterns = [rf"\b(?P<beside>\w+) *(?:[=!]=|{sign}) *(?P<text>{_WORDS})(?= *(?:[);]|: *(?:\w+ *;|@|$)))"]
    if not rules.INTERPOLATION:
        printed = rf"\b(?:{'|'.join(printers(rules))})\b *\(? *(?P<text>{_SENTENCE})(?= *[,);])"
        patterns.append(printed)
    return [re.compile(pattern) for pattern in patterns]


def _phrases(file: FileState, line: int) -> Iterator[_Phrase]:
    start, end = file.text.line_span(line)
    text = file.text.slice(start, end) if end - start <= _LONGEST_LINE else ""
    for pattern in _patterns(file.rules):
        for found in pattern.finditer(text):
            lead, before = text[: found.start()], text[: found.start("text")]
            is_quoted = any(before.count(quote) % 2 for quote in file.language.quotes)
            if not (is_quoted or "\ufffd" in before or file.language.comment in before):
                offsets = start + len(lead.encode()), start + len(before.encode())
                yield _Phrase(*offsets, found["text"], found.groupdict().get("beside"))


def _error(inquiry: Inquiry, phrase: _Phrase) -> Diagnostic | None:
    rules = inquiry.rules
    variables = _declared_words(inquiry, phrase)
    # After a comma, a variable is the next argument.
    following = (found.start() for found in re.finditer(r", *(\w+)", phrase.text) if found[1] in variables)
    text = phrase.text[: next(following, None)]
    first, *others = words = _WORD.findall(text)
    is_guess = not variables.isdisjoint(others)
    is_code = (
        first in variables
        or (is_guess and first.lower() in _CODE_WORDS)
        or not rules.reserved.isdisjoint(words)
    )
    if is_code or text == ", ".join(words) or _is_a_name(inquiry.file, phrase.start, first, text):
        return None
    if phrase.beside is not None:
        is_text = any(declared.named.symbol.type is STRING for declared in inquiry.namesakes(phrase.beside))
        if is_guess or (rules.TYPES and not is_text):
            return None
        is_guess = not is_text
    quoted = rules.language.quotes[0] + text + rules.language.quotes[0]
    start, end = phrase.start, phrase.start + len(text.encode())
    said = message("unknown.text-without-quotes", text=quoted)
    return Diagnostic("syntax-error", start, end, said, fixes=(replacement(start, end, quoted, is_guess),))


def _declared_words(inquiry: Inquiry, phrase: _Phrase) -> set[str]:
    """Leaves out a word that only a repair made a declaration of, as in `Str s = Maria, Silva`."""
    file, inside = inquiry.file, range(phrase.start, phrase.start + len(phrase.text.encode()))
    return {
        word
        for word in _WORD.findall(phrase.text)
        for declared in inquiry.namesakes(word)
        if declared.label.start not in inside or not is_unread(file, declared.home, declared.named.symbol)
    }


def _is_a_name(file: FileState, offset: int, first: str, text: str) -> bool:
    """Tells whether the words are one name with a space in it, or start with a misspelt name."""
    index = file.index_at(offset)
    named = file.facts[index].occurrences if index is not None else ()
    names = {*(use.symbol.name for use in named), *(key.name for key in file.environment)}
    is_misspelt = any(is_slip(first, name) for name in names if name.lower() != first.lower())
    return is_misspelt or folded(text.replace(" ", "")) in map(folded, names)

"""Proposes quotes for strings that are unclosed, unopened or wrongly quoted."""

import re
from collections.abc import Iterator
from itertools import islice

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import costs, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import code_point, syntax, titled

_CURLY_DOUBLE, _CURLY_SINGLE = "“”„‟″«»", "‘’‚′´`"
_CURLY = _CURLY_DOUBLE + _CURLY_SINGLE
_DOUBLE, _SINGLE = _CURLY_DOUBLE + '"', _CURLY_SINGLE + "'"
_QUOTED = re.compile("|".join(f"[{quotes}][^{quotes}]*[{quotes}]" for quotes in (_DOUBLE, _SINGLE)))
_WITH_ESCAPES = re.compile(r'"(?:[^"\\]|\\.)*"')
# The punctuation that ends a line is looked for among this many characters.
_TAIL_LENGTH = 20
# The first few separators within this many characters are tried as the string's end.
_SEPARATOR_REACH, _MOST_SEPARATORS = 200, 8
# A lost quote is looked for among this many tokens.
_TOKENS_BEFORE_STRING, _TOKENS_AROUND_QUOTE = 8, 12


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    yield from _at_error(site)
    yield from _paired_wrongly(site)
    yield from _unopened(site)


def _at_error(site: ErrorSite) -> Iterator[Candidate]:
    start = site.token.start
    rest = site.rest_of_line(start)
    found = _QUOTED.match(rest)
    if found and not (found[0].startswith('"') and found[0].endswith('"')):
        yield from _requoted(site, start, found[0])
    elif rest.startswith((*_DOUBLE, *_SINGLE)):
        yield from _unclosed(site, start, rest)


def _paired_wrongly(site: ErrorSite) -> Iterator[Candidate]:
    """Looks back, since a lost quote pairs the others wrongly and the error shows only after a string."""
    for token in site.statement[-_TOKENS_BEFORE_STRING:]:
        if token.kind == "string":
            line, quote = site.rest_of_line(token.start), token.text[0]
            if token.text.endswith('\\"') and (whole := _WITH_ESCAPES.match(line)):
                span = (token.start, token.start + len(to_bytes(whole[0])))
                said = syntax("no-escapes", language=site.language.title)
                yield Candidate(costs.ESCAPED_QUOTE, (Edit(*span, '""'),), said, span)
            if line.count(quote) % 2:
                yield from _unclosed(site, token.start, line)


def _unopened(site: ErrorSite) -> Iterator[Candidate]:
    start = site.token.start
    quote = next((token for token in site.ahead[:_TOKENS_AROUND_QUOTE] if token.text == '"'), None)
    if quote and quote.start < start + len(site.rest_of_line(start)):
        for token in site.nearby[-_TOKENS_AROUND_QUOTE:]:
            if states.STRING in site.expected_before(token):
                edits = (Edit(token.start, token.start, '"'),)
                yield Candidate(costs.OPENING_QUOTE, edits, syntax("unopened-string"), quote.span)


def _requoted(site: ErrorSite, start: int, quoted: str) -> Iterator[Candidate]:
    end = start + len(to_bytes(quoted))
    first, text, last = quoted[0], quoted[1:-1], quoted[-1]
    is_character = len(text) == 1 and first in _SINGLE
    curly = next((mark for mark in (first, last) if mark in _CURLY), None)
    for quote in "'\"" if is_character else '"':
        edits = (Edit(start, start + len(first.encode()), quote), Edit(end - len(last.encode()), end, quote))
        if curly:
            said = syntax("curly-quotes", found=curly, code=code_point(curly), right=quote)
        else:
            said = syntax("single-quotes", language=site.language.title)
        yield Candidate(
            costs.WRONG_QUOTES, edits, said, (start, end), title=titled("replace", quote + text + quote)
        )


def _unclosed(site: ErrorSite, start: int, rest: str) -> Iterator[Candidate]:
    """Tries each place where a string may end. `rest` is the line from its opening quote on."""
    written, end = rest[0], site.language.statement_end
    quote = "'" if written == "'" else '"'
    opening = () if written == quote else (Edit(start, start + len(written.encode()), quote),)

    def closed(index: int, text: str, cost: float) -> Candidate:
        at = start + len(to_bytes(rest[:index]))
        said = syntax("unclosed-string", quote=quote)
        return Candidate(
            cost, (*opening, Edit(at, at, text)), said, (start, at), title=titled("insert", text)
        )

    closing_marks = re.compile(rf"[ \t)\]]*(?:{re.escape(end)}|[:,])?[ \t]*$")
    tail = closing_marks.search(rest, max(1, len(rest) - _TAIL_LENGTH))
    # What follows a separator may be a value, which a quote at the line's end would make text of.
    is_doubtful = re.search(r"[,&+] *\w", rest) is not None
    for index in range(tail.start() if tail else len(rest), len(rest) + 1):
        yield closed(index, quote, costs.QUOTE_AT_LINE_END)._replace(is_fix_a_guess=is_doubtful)
    if found := re.search(r"(?<=[ :=]),", rest[:_SEPARATOR_REACH]):
        yield closed(found.start(), quote, costs.QUOTE_BEFORE_LOOSE_COMMA)
    separator = re.compile(rf" ?[,&+]|\)|: ?\w+{re.escape(end)}")
    for found in islice(separator.finditer(rest, 1, _SEPARATOR_REACH), _MOST_SEPARATORS):
        yield closed(found.start(), quote, costs.QUOTE_BEFORE_SEPARATOR)
    for brackets in ("", ")", "))"):
        yield closed(len(rest), quote + brackets + end, costs.QUOTE_AND_STATEMENT_END)

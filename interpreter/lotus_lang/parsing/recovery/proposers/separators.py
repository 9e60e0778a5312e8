"""Proposes the statement's end for a `,` between two whole declarations, as in `int a, float b;`."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import BLOCK_REACH, WORD_REACH, ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax, titled

_STATEMENT_REACH = 5 * WORD_REACH
# The parser may have read this many tokens from the comma on: it, and a type that it took for a name.
_TOKENS_FROM_COMMA = 3


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    recent = site.nearby[-_TOKENS_FROM_COMMA:]
    comma = next((token for token in reversed(recent) if token.text == ","), None)
    if comma is None or site.open_brackets or not _starts_declaration(site, site.first):
        return
    end = site.language.statement_end
    edits = tuple(_separators(site, comma))
    if edits and edits[0].start == comma.start:
        title = titled("replace", edits[0].text if len(edits) == 1 else end)
        said = syntax("field-commas")
        yield Candidate(costs.COMMA_BETWEEN_DECLARATIONS, edits, said, comma.span, title=title, settles=True)


def _separators(site: ErrorSite, comma: RoughToken) -> Iterator[Edit]:
    """Replaces each comma in the rest of the statement that a declaration follows."""
    end, depth = site.language.statement_end, 0
    tokens = list(site.tokens_from(comma.start, comma.start + _STATEMENT_REACH))
    for token, word, name in zip(tokens, tokens[1:], tokens[2:], strict=False):
        depth += (token.text in ("(", "[", "{")) - (token.text in (")", "]", "}"))
        if token.text == end or depth < 0:
            return
        if token.text != "," or depth:
            continue
        if site.is_name(name) and not name.starts_line and _starts_declaration(site, word):
            yield Edit(*token.span, end)
            if word.text not in site.words.declarers and (own := site.words.own_type(word.text)):
                yield Edit(*word.span, own)
        elif site.is_name(word) and _follows_type(site, token):
            # The type comes last, so the word that starts a declaration is needed again.
            yield Edit(*token.span, f"{end} {site.first.text}" + " " * (token.end == word.start))


def _follows_type(site: ErrorSite, comma: RoughToken) -> bool:
    before = site.text(site.draft.line_start(comma.start), comma.start)
    return any(re.search(rf": *{name} *$", before) for name in site.language.type_names)


def _starts_declaration(site: ErrorSite, word: RoughToken) -> bool:
    if word.kind != "word":
        return False
    if word.text in site.words.declarers or site.words.own_type(word.text):
        return True
    struct = re.compile(rb"\b%b\s*\{" % re.escape(to_bytes(word.text)))
    return site.is_name(word) and struct.search(site.data, 0, BLOCK_REACH) is not None

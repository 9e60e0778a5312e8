"""Tells from the tokens alone what is declared and what is assigned, since recovery comes before analysis."""

import re
from functools import lru_cache

from lotus_lang.parsing.recovery.patterns import NAME
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import tokenize
from lotus_lang.parsing.recovery.vocabulary import Vocabulary

# A declaration is looked for this many bytes back.
_REACH = 12_000
_ASSIGNING = ("=", "<-", ":=", "++", "--", "+=", "-=", "*=", "/=", "%=")
_READERS = re.compile(r"(?i:scan|scanln|input|entrada|leia|read)")


def declared_type(site: ErrorSite, at: int, name: str) -> str | None:
    """Gives the word that declares a name for the code at some offset: its type, where that is known."""
    start = site.draft.line_start(max(0, at - _REACH))
    return _visible_after(site.words, site.data[start:at]).get(name)


@lru_cache(maxsize=4)
def _visible_after(words: Vocabulary, code: bytes) -> dict[str, str]:
    scopes: list[dict[str, str]] = [{}]
    # What a header declares belongs to the block after it.
    in_header: dict[str, str] = {}
    # Each open block has an entry, which says whether it is a scope.
    blocks: list[bool] = []
    declarer, previous, depth, declarer_depth = "", "", 0, 0
    for token in tokenize(words, code, 0, len(code)):
        text = token.text
        if token.kind == "word" and text in words.declarers:
            if previous == ":":
                scopes[-1].update({known: text for known, word in scopes[-1].items() if word == declarer})
            declarer, declarer_depth = text, depth
        elif token.kind == "word" and declarer and previous in (declarer, ",") and depth == declarer_depth:
            (in_header if depth else scopes[-1])[text] = declarer
        elif text in ("(", "[") or (text == "{" and previous == "="):
            depth += 1
        elif depth and text in (")", "]", "}"):
            depth -= 1
            declarer = declarer if depth >= declarer_depth else ""
        elif text in words.openers:
            blocks.append(previous not in words.habits.sections)
            if blocks[-1]:
                scopes.append(in_header)
            in_header, declarer, depth = {}, "", 0
        elif text in words.closers and blocks and blocks.pop():
            scopes.pop()
        elif text == words.language.statement_end:
            declarer = ""
        previous = text
    return {name: word for scope in scopes for name, word in scope.items()}


def has_fraction(site: ErrorSite, at: int, expression: str) -> bool:
    """Says whether a number in the expression has a fraction, or a variable in it may have one."""
    real = site.words.own_type("float")
    names = set(re.findall(NAME, expression)) if real else ()
    return bool(re.search(r"\d\.|\.\d", expression)) or any(
        declared_type(site, at, name) == real for name in names
    )


def changes(site: ErrorSite, start: int, end: int, expression: str) -> bool:
    """Says whether a stretch of code assigns to a name in the expression, or reads into it."""
    names = set(re.findall(NAME, expression))
    texts = [token.text for token in site.tokens_from(start, end)]
    for at, text in enumerate(texts):
        if text in names:
            is_read = at > 1 and texts[at - 1] == "(" and _READERS.fullmatch(texts[at - 2])
            if is_read or (at + 1 < len(texts) and texts[at + 1] in _ASSIGNING):
                return True
    return False

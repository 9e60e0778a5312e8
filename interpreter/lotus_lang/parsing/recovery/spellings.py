"""A keyword or operator that is misspelt, in the wrong case, or another language's."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit
from lotus_lang.diagnostics.spelling import distance
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

_NAME_REACH = 3000


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.nearby:
        if token.kind not in ("word", "symbol"):
            continue
        yield from _misspelt(site, token)
        for right in site.words.meant.get(token.text.lower(), ()):
            if right.lower() != token.text.lower():
                said = syntax("foreign", language=site.language.title, found=token.text, right=right)
                if token.text in ("=", "=="):
                    said = syntax("compare" if right == "==" else "assign", found=token.text, right=right)
                cost = 2.5 if len(token.text) == 1 and token.kind == "word" else 1.7
                found = site.replacing(cost + _alone(site, token, right), token, right, said)
                yield found._replace(settles=_leads(site, token, right))
    for token in site.nearby:
        if token.kind == "word" and token.text not in site.words.reserved:
            yield from _glued(site, token)
    yield from _left_out(site)


def _misspelt(site: ErrorSite, token: RoughToken) -> Iterator[Candidate]:
    language = site.language
    following = site.following(token)
    if following and following.start == token.end and {token.text, following.text} & {"@"}:
        token = token._replace(kind="word", text=token.text + following.text, end=following.end)
    if (
        (token.kind != "word" and token.text != "@")
        or token.text in site.words.reserved
        or len(token.text) > 24
    ):
        return
    folded = token.text.lower()
    for right in dict.fromkeys(
        (*language.keywords, *language.type_names, language.block_open, language.block_close)
    ):
        allowed = 1 if len(right) <= 4 else 2
        if right in (token.text, "{", "}") or abs(len(right) - len(folded)) > allowed:
            continue
        if len(set(folded).symmetric_difference(right.lower())) > 2 * allowed:
            continue
        if folded != right.lower() and right in site.words.meant.get(folded, ()):
            continue
        apart = distance(folded, right.lower(), allowed)
        if apart <= allowed and apart < len(right):
            said = syntax("misspelt" if apart else "wrong-case", found=token.text, right=right)
            is_slight = apart and len(folded) == 1 and right.isalpha()
            cost = 0.9 + 0.55 * apart + (1.6 if is_slight else 0)
            found = site.replacing(cost + _alone(site, token, right), token, right, said)
            yield found._replace(settles=apart == 0 and _leads(site, token, right))


def _leads(site: ErrorSite, token: RoughToken, right: str) -> bool:
    """Whether the keyword starts a statement that the parser has read on in, as in `if (a) {`."""
    return token is site.first and token is not site.token and right not in site.language.type_names


def _alone(site: ErrorSite, token: RoughToken, right: str) -> float:
    """A word alone on its line is still being typed, unless it is one that stands alone."""
    stands_alone = (*site.words.openers, *site.words.closers, *site.words.meant.get("else", ()))
    is_section = right in site.language.keywords and site.words.habits.sections is not None
    return (
        4
        if token.starts_line and site.ends_line(token) and right not in stands_alone and not is_section
        else 0
    )


def _glued(site: ErrorSite, token: RoughToken) -> Iterator[Candidate]:
    """Two words that lost what stood between them: `Intx`, or `Outputlntotal)`."""
    start = max(0, token.start - _NAME_REACH)
    around = site.data[start : token.start] + b" " + site.data[token.end : token.end + _NAME_REACH]
    if len(token.text) > 40 or site.data.count(to_bytes(token.text), start, token.end + _NAME_REACH) > 1:
        return

    def is_known(word: str) -> bool:
        if word.isdigit() or word in site.words.reserved or word in site.words.habits.calls:
            return True
        data = to_bytes(word)
        return data in around and re.search(rb"\b%b\b" % re.escape(data), around) is not None

    for index in range(len(token.text) - 1, 0, -1):
        first, second = token.text[:index], token.text[index:]
        at, span = token.start + len(to_bytes(first)), (token.start, token.end)
        if first in site.words.reserved and len(first) > 1:
            said = syntax("missing-space", after=first)
            yield Candidate(
                2.5, (Edit(at, at, " "),), said, span, None, titled("replace", f"{first} {second}")
            )
        if first in site.words.habits.raw_text_after or (
            second[0] != "_" and is_known(first) and is_known(second)
        ):
            for text in "([":
                said = syntax("missing", text=text, after=shown(first))
                yield Candidate(1.9, (Edit(at, at, text),), said, span, None, titled("insert", text))


def _left_out(site: ErrorSite) -> Iterator[Candidate]:
    """The word that starts a declaration or a call."""
    first = site.first
    if first.kind == "word":
        if site.words.habits.sections and site.language.type_names[0] in site.expected_before(first):
            said = syntax("missing-type-before", before=shown(first.text))
            yield Candidate(2.8, (Edit(first.start, first.start, "_ "),), said, (first.start, first.end))
        for word in site.words.habits.declarers:
            said = syntax("missing-before", text=word, before=shown(first.text))
            edit = Edit(first.start, first.start, word + " " * word.isalpha())
            yield Candidate(
                3.1 if word.isalpha() else 3,
                (edit,),
                said,
                (first.start, first.end),
                None,
                titled("insert", word),
            )

"""Proposes the keyword or operator for one that is misspelt, in the wrong case, or another language's."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, Message
from lotus_lang.diagnostics.spelling import distance
from lotus_lang.parsing.recovery import costs, foreign_words, usage
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.constructs import conditions
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.punctuation import BRACKETS, closing
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

_NAME_REACH = 3000
_LONGEST_MISSPELLING, _LONGEST_GLUED_WORD = 24, 40
# A keyword up to this long may have one wrong letter, and a longer one two.
_SHORT_KEYWORD = 4
# This sign starts a word in some languages, so it may be part of a misspelling in any.
_WORD_SIGN = "@"


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.nearby:
        if token.kind in ("word", "symbol"):
            yield from _misspelt(site, token)
            yield from _foreign(site, token)
    for token in site.nearby:
        if site.is_name(token):
            yield from _glued(site, token)
    yield from _left_out(site)


def certain(site: ErrorSite) -> Candidate | None:
    """Mends the keyword of a test or loop whose body has no block, which would pass for a name."""
    word, token, words = site.first, site.token, site.words
    if not site.is_name(word) or word is token or token.kind != "word" or token.text in words.boundaries:
        return None
    if len(site.statement) == 1:
        leads = words.meant_by("else")
    else:
        texts = [part.text for part in site.statement]
        is_whole_header = texts[1] == "(" and closing(texts, 1) == len(texts) - 1
        leads = [*words.meant_by("if"), *words.meant_by("while")] if is_whole_header else []
    meant = [own for own in words.meant_by(word.text) if own in leads and own in site.expected_before(word)]
    if not meant or usage.is_function(site, word) or usage.is_variable(site, word):
        return None
    else_if = words.habits.forms[site.dialect].else_if
    if else_if and len(site.statement) == 1 and set(words.meant_by(token.text)) & set(words.meant_by("if")):
        both, right = word._replace(end=token.end), else_if.split()[0]
        said = syntax(
            "foreign", language=site.language.title, found=shown(site.text(*both.span)), right=right
        )
        return site.replacing(costs.FOREIGN_WORD, both, right, said)
    respelt = (*_misspelt(site, word), *_foreign(site, word))
    return next((found for found in respelt if found.edits[0].text.strip() == meant[0]), None)


def _foreign(site: ErrorSite, token: RoughToken) -> Iterator[Candidate]:
    for right in site.words.meant_by(token.text):
        if right.lower() != token.text.lower():
            if token.text in ("=", "=="):
                said = syntax("compare" if right == "==" else "assign", found=token.text, right=right)
            else:
                said = syntax("foreign", language=site.language.title, found=token.text, right=right)
            is_letter = len(token.text) == 1 and token.kind == "word"
            found = _respelt(
                site, costs.FOREIGN_LETTER if is_letter else costs.FOREIGN_WORD, token, right, said
            )
            is_guess = _may_change_meaning(site, token, right)
            yield found._replace(settles=_leads(site, token, right), is_fix_a_guess=is_guess)


def _may_change_meaning(site: ErrorSite, token: RoughToken, right: str) -> bool:
    if conditions.is_logic(token):
        line = site.tokens_from(site.first.start, site.draft.line_end(token.start))
        return conditions.may_group_otherwise(list(line))
    # A variable with no type is an integer until it is given a fraction.
    return token.text.lower() in foreign_words.REAL and right not in site.language.type_names


def _misspelt(site: ErrorSite, token: RoughToken) -> Iterator[Candidate]:
    language = site.language
    following = site.following(token)
    if following and following.start == token.end and _WORD_SIGN in (token.text, following.text):
        token = token._replace(kind="word", text=token.text + following.text, end=following.end)
    is_word = token.kind == "word" or token.text == _WORD_SIGN
    if not is_word or token.text in site.words.reserved or len(token.text) > _LONGEST_MISSPELLING:
        return
    folded = token.text.lower()
    for right in dict.fromkeys(
        (*language.keywords, *language.type_names, language.block_open, language.block_close)
    ):
        allowed = 1 if len(right) <= _SHORT_KEYWORD else 2
        if right in (token.text, "{", "}") or abs(len(right) - len(folded)) > allowed:
            continue
        # This is a quick test: a wrong letter brings in one letter at most, and takes one away.
        if len(set(folded).symmetric_difference(right.lower())) > 2 * allowed:
            continue
        if folded != right.lower() and right in site.words.meant_by(folded):
            continue
        apart = distance(folded, right.lower(), allowed)
        if apart <= allowed and apart < len(right):
            said = syntax("misspelt" if apart else "wrong-case", found=token.text, right=right)
            cost = costs.WRONG_CASE + costs.PER_WRONG_LETTER * apart
            if apart and len(folded) == 1 and right.isalpha():
                cost += costs.EXTRA_FOR_MISSPELT_LETTER
            found = _respelt(site, cost, token, right, said)
            yield found._replace(settles=apart == 0 and _leads(site, token, right))


def _respelt(site: ErrorSite, cost: float, token: RoughToken, right: str, said: Message) -> Candidate:
    words = site.words
    may_stand_alone = (*words.openers, *words.closers, *words.meant_by("else"), *words.habits.lone_keywords)
    if token.starts_line and site.ends_line(token) and right not in may_stand_alone:
        cost += costs.EXTRA_FOR_LONE_WORD
    return site.replacing(cost, token, right, said)


def _leads(site: ErrorSite, token: RoughToken, right: str) -> bool:
    """Says whether the keyword starts a statement that the parser has read on in, as in `if (a) {`."""
    return token is site.first and token is not site.token and right not in site.language.type_names


def _glued(site: ErrorSite, token: RoughToken) -> Iterator[Candidate]:
    """Parts two words that lost what stood between them: `Intx`, or `Outputlntotal)`."""
    start, end = max(0, token.start - _NAME_REACH), token.end + _NAME_REACH
    if len(token.text) > _LONGEST_GLUED_WORD or site.data.count(to_bytes(token.text), start, end) > 1:
        return
    around = site.data[start : token.start] + b" " + site.data[token.end : end]

    def is_known(word: str) -> bool:
        if word.isdigit() or word in site.words.reserved or word in site.words.habits.calls:
            return True
        data = to_bytes(word)
        return data in around and re.search(rb"\b%b\b" % re.escape(data), around) is not None

    for index in range(len(token.text) - 1, 0, -1):
        first, second = token.text[:index], token.text[index:]
        at = token.start + len(to_bytes(first))
        if first in site.words.reserved and len(first) > 1:
            said, title = syntax("missing-space", after=first), titled("replace", f"{first} {second}")
            yield Candidate(costs.LOST_SPACE, (Edit(at, at, " "),), said, token.span, title=title)
        if first in site.words.habits.raw_text_after or (
            not second.startswith("_") and is_known(first) and is_known(second)
        ):
            for bracket in BRACKETS:
                said, title = syntax("missing", text=bracket, after=shown(first)), titled("insert", bracket)
                edits = (Edit(at, at, bracket),)
                yield Candidate(costs.LOST_BRACKET_BETWEEN_WORDS, edits, said, token.span, title=title)


def _left_out(site: ErrorSite) -> Iterator[Candidate]:
    """Supplies the word that starts a declaration or a call."""
    first, habits = site.first, site.words.habits
    if first.kind != "word":
        return
    if habits.declarations_stand_apart and site.words.first_type_in(site.expected_before(first)):
        said = syntax("missing-type-before", before=shown(first.text))
        yield Candidate(costs.LEFT_OUT_TYPE, (Edit(first.start, first.start, "_ "),), said, first.span)
    for word in habits.declarers:
        cost, text = (costs.LEFT_OUT_KEYWORD, f"{word} ") if word.isalpha() else (costs.LEFT_OUT_MARK, word)
        said = syntax("missing-before", text=word, before=shown(first.text))
        yield Candidate(
            cost, (Edit(first.start, first.start, text),), said, first.span, title=titled("insert", word)
        )

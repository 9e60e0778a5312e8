"""Proposes to read several words as one name, as in `int final mark;`."""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import message
from lotus_lang.parsing.recovery import costs, usage
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.proposers.names import as_name, is_declared
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown

_MOST_WORDS = 5
# Words this short, such as `a` and `x1`, are likelier to be names of their own.
_SHORT_WORD = 2


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    tokens = [*site.statement, *site.ahead]
    failing = len(site.statement)
    if not failing or not _carries_on(site, site.token):
        return
    end = failing + 1
    while end < min(len(tokens), failing + _MOST_WORDS - 1) and _carries_on(site, tokens[end]):
        end += 1
    # Where a type may be a name, the parser has read two of the words, and the last may be another name.
    for start in range(max(0, failing - 2), failing):
        for stop in range(end, start + 1, -1):
            words = tokens[start:stop]
            if (
                stop >= failing
                and site.is_name(words[0])
                and all(_carries_on(site, word) for word in words[1:])
            ):
                yield from _as_one(site, words)


def _carries_on(site: ErrorSite, token: RoughToken) -> bool:
    is_word = (site.is_name(token) and token.text[0] != "@") or token.text.isdigit()
    return is_word and not token.starts_line and site.is_written(token)


def _as_one(site: ErrorSite, words: list[RoughToken]) -> Iterator[Candidate]:
    texts, whole = [word.text for word in words], words[0]._replace(end=words[-1].end)
    together = list(usage.uses(site, *texts))
    if not together or not site.is_written(words[0]):
        return
    if joined := _joined_elsewhere(site, texts):
        said = message("slips.space-in-known-name", found=shown(site.text(*whole.span)), right=joined)
        if len(together) == 1 or not is_declared(site, words[0]):
            yield site.replacing(costs.SPACE_IN_KNOWN_NAME, whole, joined, said)
            return
    if (cost := _cost(site, words, together)) is not None:
        # The analysis reports it, as it knows what names are legal.
        yield as_name(cost, whole.start, site.text(*whole.span))


def _joined_elsewhere(site: ErrorSite, texts: list[str]) -> str | None:
    first, *rest = texts
    camel = first + "".join(text[0].upper() + text[1:] for text in rest)
    spellings = dict.fromkeys(("_".join(texts), camel, first + "".join(rest).lower()))
    return next((name for name in spellings if any(usage.uses(site, name))), None)


def _cost(site: ErrorSite, words: list[RoughToken], together: list[usage.Use]) -> float | None:
    def is_used_apart(word: RoughToken) -> bool:
        return any(
            not any(both.start <= use.start < both.end for both in together)
            for use in usage.others(site, word)
        )

    apart = [is_used_apart(word) for word in words if word.kind == "word"]
    is_here = is_declared(site, words[0]) or _names_a_struct(site, words)
    if len(together) > 1:
        is_anywhere = is_here or any(
            use.is_after(site.words.declarers) or usage.is_header(site, use) for use in together
        )
        is_list = all(apart) and all(use.is_after((*site.words.declarers, "(", ",")) for use in together)
        return costs.SPACED_NAME if is_anywhere and not is_list else None
    if not is_here or words[-1].kind == "number":
        return None
    if any(apart) or all(len(word.text) <= _SHORT_WORD for word in words):
        return costs.DOUBTFUL_SPACED_NAME
    return costs.UNUSED_SPACED_NAME


def _names_a_struct(site: ErrorSite, words: list[RoughToken]) -> bool:
    following = site.following(words[-1])
    opens = following is not None and following.text == site.language.block_open
    return opens and words[0] is site.first and site.words.habits.declarations_stand_apart

"""Proposes what speech and mathematics leave out: the subject of a second comparison, and `*`."""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery import costs, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.punctuation import (
    BRACKETS,
    CLOSING_BRACKETS,
    COMPARISONS,
    INTERPOLATION_MARK,
)
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    if site.statement:
        yield from _subject(site)
        yield from _product(site, site.statement[-1])


def _subject(site: ErrorSite) -> Iterator[Candidate]:
    """Repeats what is compared, in `age > 18 && < 65`."""
    token, earlier = site.token, list(site.statement)
    if token.text not in COMPARISONS:
        return
    # Each comparison may have parentheses of its own.
    is_enclosed = earlier[-1].text == "("
    if is_enclosed:
        earlier.pop()
    logic = (*site.words.meant_by("and"), *site.words.meant_by("or"))
    if not earlier or earlier[-1].text not in logic:
        return
    word = earlier.pop()
    subject = _compared(site, earlier, logic)
    if not subject and earlier and earlier[-1].text == ")":
        subject = _compared(site, earlier[:-1], logic)
    if subject:
        text = site.written(subject[0].start, subject[-1].end)
        value = site.following(token)
        is_short = value and value.kind in ("number", "string", "word")
        right = shown(f"{text} {token.text} {value.text if value and is_short else '…'}")
        said = message("slips.missing-subject", word=site.quoted(word), right=right)
        gap = "" if is_enclosed or word.end < token.start else " "
        yield Candidate(
            costs.MISSING_SUBJECT,
            (Edit(token.start, token.start, " _ "),),
            said,
            token.span,
            title=titled("insert", text),
            fix=(Edit(token.start, token.start, f"{gap}{text} "),),
            # A second call may give another value.
            is_fix_a_guess=any(part.text == "(" for part in subject[1:]),
        )


def _compared(site: ErrorSite, tokens: list[RoughToken], logic: tuple[str, ...]) -> list[RoughToken]:
    """Gives the side with a name of the last comparison in these tokens, the left if both have one."""
    limits = (*logic, ",", site.language.assignment_sign, INTERPOLATION_MARK, site.language.statement_end)
    sides: list[list[RoughToken]] = [[]]
    depth = 0
    for index in reversed(range(len(tokens))):
        token = tokens[index]
        depth += (token.text in CLOSING_BRACKETS) - (token.text in BRACKETS)
        is_keyword = token.text in site.language.keywords
        if depth < 0 or (depth == 0 and (token.text in limits or is_keyword)):
            is_made_up = len(sides) == 2 and not any(site.written(*part.span) for part in sides[0])
            if is_made_up and token.text in logic:
                # That comparison lacked its subject too.
                return _compared(site, tokens[:index], logic)
            break
        if depth == 0 and token.text in COMPARISONS:
            sides.insert(0, [])
        else:
            sides[0].insert(0, token)
    named = (side for side in sides if len(sides) == 2 and any(map(site.is_name, side)))
    return next(named, [])


def _product(site: ErrorSite, left: RoughToken) -> Iterator[Candidate]:
    """Puts `*` in `2(x + 1)`, `(a)(b)` and `2 x`."""
    token = site.token
    is_factor = token.text == "(" or site.is_name(token) or (token.kind == "number" and left.text == ")")
    if not is_factor or token.starts_line or states.ANY_OPERATOR not in site.expected:
        return
    is_group = left.text == ")" and site.statement[-2:][0].text != "("
    if left.kind != "number" and not is_group:
        return
    is_sure = left.end == token.start or (token.text == "(" and "," not in site.expected)
    if not is_sure and _stands_between_comparisons(site):
        return
    said = message("slips.missing-times", left=site.quoted(left), right=site.quoted(token))
    fix = (Edit(left.end, token.start, " * "),)
    yield Candidate(
        costs.IMPLIED_PRODUCT if is_sure else costs.DOUBTFUL_PRODUCT,
        fix if is_sure else (Edit(left.end, left.end, " * _ * "),),
        said if is_sure else syntax("missing-operator", left=site.quoted(left), right=site.quoted(token)),
        token.span,
        None if is_sure else message("slips.to-multiply"),
        titled("insert", "*"),
        fix,
        is_fix_a_guess=not is_sure,
    )


def _stands_between_comparisons(site: ErrorSite) -> bool:
    """In `a < 9 a > 2` it is the word for and or or that is missing."""
    sides = site.statement[-2:], site.ahead[:2]
    return all(any(token.text in COMPARISONS for token in side) for side in sides)

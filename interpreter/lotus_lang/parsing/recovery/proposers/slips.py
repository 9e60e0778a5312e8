"""Proposes repairs for one token that is missing, extra or wrong."""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, Label
from lotus_lang.parsing.recovery import costs, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.hints import wanted
from lotus_lang.parsing.recovery.punctuation import (
    BRACKETS,
    CLOSING_BRACKETS,
    COMPARISONS,
    INTERPOLATION_MARK,
    insertion_costs,
)
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax, titled

# The keys of each group are easily typed for one another.
_CONFUSED = ((";", ":", ",", "."), (")", "]", "}"), ("(", "[", "{"))
# The slip is looked for in this many tokens, counting the failing one.
_LOOK_BACK = 4
_OPERATORS = ("+", "-", "*", "/", "%", "^", *COMPARISONS)


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    tokens = [*site.behind[-max(1, min(_LOOK_BACK, len(site.statement))) - 1 :], site.token]
    for distance, token in enumerate(reversed(tokens[-_LOOK_BACK:])):
        before = tokens[-distance - 2] if distance + 1 < len(tokens) else None
        if distance > max(1, len(site.statement)):
            break
        possible = site.expected_before(token)
        found: list[Candidate] = []
        if before:
            found += _inserted_marks(site, before, token, possible)
            found += _inserted_placeholders(site, before, token, possible)
        if token.kind not in ("end", "text"):
            found += (_removal(site, before, token, possible), *_replacements(site, token, possible))
        for candidate in found:
            yield candidate._replace(cost=candidate.cost + costs.PER_TOKEN_BACK * distance)


def missing(site: ErrorSite, before: RoughToken, text: str, cost: float) -> Candidate:
    """Inserts punctuation after a token."""
    if text == site.language.statement_end:
        said = syntax("missing-semicolon")
    else:
        said = syntax("missing", text=text, after=site.quoted(before))
    related: tuple[Label, ...] = ()
    if text in CLOSING_BRACKETS and site.open_brackets:
        opener, start = site.open_brackets[-1]
        related = (Label(start, start + len(opener), syntax("opened-here", text=opener)),)
    edit = Edit(before.end, before.end, f" {text}" if text == site.language.assignment_sign else text)
    hint = syntax("close-interpolation") if text == INTERPOLATION_MARK else None
    found = Candidate(cost, (edit,), said, before.span, hint, titled("insert", text), related=related)
    return found._replace(is_fix_a_guess=text in CLOSING_BRACKETS and may_close_sooner(site, before))


def may_close_sooner(site: ErrorSite, last: RoughToken) -> bool:
    """Says whether a bracket that is closed after a token could as well be closed before an operator."""
    tokens = [token for token in site.statement if token.start <= last.start]
    open_places = []
    for index, token in enumerate(tokens):
        if token.text in BRACKETS:
            open_places.append(index)
        elif token.text in CLOSING_BRACKETS and open_places:
            open_places.pop()
    if not open_places:
        return False
    start = open_places[-1]
    # A statement's own parentheses end with it, but the `)` that is there may be theirs and not a group's.
    is_in_value = any(states.ANY_VALUE in site.expected_before(token) for token in tokens[: start + 1][-2:])
    if tokens[start].text == "(" and not is_in_value:
        groups = (index for index in range(start + 1, len(tokens)) if tokens[index].text == "(")
        start = next((index for index in groups if not site.is_name(tokens[index - 1])), len(tokens))
    return any(token.text in _OPERATORS for token in tokens[start + 1 :])


def _inserted_marks(
    site: ErrorSite, before: RoughToken, token: RoughToken, possible: frozenset[str]
) -> Iterator[Candidate]:
    language = site.language
    is_in_raw_text = ")" in possible and states.ANY_OPERATOR not in possible
    for text, cost in insertion_costs(language).items():
        if text not in possible or (text == INTERPOLATION_MARK and is_in_raw_text):
            continue
        if text == language.statement_end and token.starts_line:
            found = missing(site, before, text, costs.MISSING_END_AT_LINE_END)
            yield found._replace(settles=before is site.previous)
        elif text in BRACKETS and token.text not in CLOSING_BRACKETS and _is_never_before(site, before, text):
            yield missing(site, before, text, cost + costs.EXTRA_FOR_FIRST_BRACKET)
        elif text == "(" and states.ANY_VALUE in possible:
            group = missing(site, before, text, cost + costs.EXTRA_FOR_IDLE_PARENTHESES)
            yield group._replace(is_fix_a_guess=True)
        elif text == "," and states.ANY_OPERATOR in possible and "string" not in (before.kind, token.kind):
            # An operator may as well be missing between two values, unless one is a text.
            yield missing(site, before, text, cost)._replace(is_fix_a_guess=True)
        else:
            yield missing(site, before, text, cost)
    # Where a comma fits too, the closer ends a list of values.
    if language.block_close in possible and "," in possible:
        yield missing(site, before, language.block_close, costs.MISSING_CLOSING_BRACKET)


def _is_never_before(site: ErrorSite, name: RoughToken, bracket: str) -> bool:
    """Says whether a bracket would make this token a function or an array for the first time."""
    is_own_name = site.is_name(name) and name.text not in site.words.habits.calls
    return is_own_name and to_bytes(name.text + bracket) not in site.data


def _inserted_placeholders(
    site: ErrorSite, before: RoughToken, token: RoughToken, possible: frozenset[str]
) -> Iterator[Candidate]:
    at, after = before.end, site.quoted(before)
    if site.statement:
        if first_type := site.words.first_type_in(possible):
            edit = site.edit(at, at, "_" if states.NAME in possible else first_type)
            said = syntax("missing-type", after=after)
            yield Candidate(costs.MISSING_WORD, (edit,), said, before.span, wanted(site, possible))
        elif states.NAME in possible:
            said = syntax("missing-value" if states.ANY_VALUE in possible else "missing-name", after=after)
            yield Candidate(costs.MISSING_WORD, (site.edit(at, at, "_"),), said, before.span)
    if states.ANY_OPERATOR in possible and not token.starts_line:
        # The placeholder between the two operands keeps the analysis from judging the guess.
        said = syntax("missing-operator", left=after, right=site.quoted(token))
        yield Candidate(costs.MISSING_OPERATOR, (Edit(at, at, " * _ * "),), said, token.span, is_guess=True)


def _removal(
    site: ErrorSite, before: RoughToken | None, token: RoughToken, possible: frozenset[str]
) -> Candidate:
    found, closers = site.quoted(token), site.words.closers
    if (
        before
        and token is site.token
        and token.text == site.language.statement_end
        and before.text in closers
    ):
        said = syntax("semicolon-after-block", close=before.text)
        return site.replacing(costs.END_AFTER_BLOCK, token, "", said)._replace(settles=True)
    if before and token.text == before.text and token.text not in closers:
        is_value = token.kind in ("number", "string") or site.is_name(token)
        cost = costs.REPEATED_VALUE if is_value else costs.REPEATED_TOKEN
        # Something may be missing between the two instead.
        is_sure = token.text == site.language.statement_end or token.text in site.words.reserved
        once = site.replacing(cost, token, "", syntax("repeated", found=found))
        return once._replace(is_fix_a_guess=not is_sure)
    if token.text in CLOSING_BRACKETS and all(
        BRACKETS[entry.symbol] != token.text for entry in site.open_brackets
    ):
        stray = site.replacing(costs.UNOPENED_BRACKET, token, "", syntax("closes-nothing", found=found))
        # Its partner may have been lost instead, and with it the order of the operations.
        return stray._replace(is_fix_a_guess=any(other.text in _OPERATORS for other in site.statement))
    guess = site.replacing(costs.EXTRA_SYMBOL, token, "", syntax("unexpected", found=found))
    if token.kind == "symbol":
        # Advice to write something else here would contradict the fix.
        return guess._replace(is_guess=True)
    return guess._replace(cost=costs.EXTRA_WORD, title=None, hint=wanted(site, possible), is_guess=True)


def _replacements(site: ErrorSite, token: RoughToken, possible: frozenset[str]) -> Iterator[Candidate]:
    found, end = site.quoted(token), site.language.statement_end
    # After a `.` or `,` that the parser took at the end of a line, more is about to be typed.
    is_open = token.text in (".", ",") and token is not site.token and site.ends_line(token)
    for text in next((group for group in _CONFUSED if token.text in group and not is_open), ()):
        if text in possible and text != token.text:
            ends_line = text == end and site.ends_line(token)
            cost = costs.MISTYPED_END_AT_LINE_END if ends_line else costs.MISTYPED_PUNCTUATION
            yield site.replacing(cost, token, text, syntax("instead", found=found, right=text))
    if (
        site.statement
        and states.NAME in possible
        and token.kind != "word"
        and token.text not in (end, "{", "}")
    ):
        guess = site.replacing(costs.TOKEN_FOR_VALUE, token, "_", syntax("unexpected", found=found))
        yield guess._replace(title=None, hint=wanted(site, possible), is_guess=True)

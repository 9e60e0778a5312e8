"""One token missing, extra or wrong."""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, Label, Message
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

_INSERTION_COSTS = {
    ";": 2.4,
    ")": 2,
    "]": 2,
    "$": 1.8,
    "(": 2.2,
    ":": 2.2,
    ",": 2.3,
    "[": 2.4,
    "=": 2.8,
    "<-": 2.8,
}
_CONFUSED = (";:,.", ")]}", "([{")
_OPENERS = {")": "(", "]": "["}
_LOOK_BACK = 4


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    tokens = [*site.behind[-max(1, min(_LOOK_BACK, len(site.statement))) - 1 :], site.token]
    for distance, token in enumerate(reversed(tokens[-_LOOK_BACK:])):
        before = tokens[-distance - 2] if distance + 1 < len(tokens) else None
        if distance > max(1, len(site.statement)):
            break
        possible = site.expected_before(token)
        for found in (*_insertions(site, before, token, possible), *_changes(site, before, token, possible)):
            yield found._replace(cost=found.cost + 0.3 * distance)


def wanted(site: ErrorSite, possible: frozenset[str]) -> Message | None:
    """A hint that says what could have stood here."""
    if states.END in possible and states.NAME not in possible:
        return syntax("wanted-function")
    if states.END in possible or (site.language.block_close in possible and not site.statement):
        return syntax("wanted-statement")
    if "<integer>" in possible:
        return syntax("wanted-value")
    if first_type_in(site, possible):
        return syntax("wanted-type", types=", ".join(site.language.type_names))
    if states.NAME in possible:
        return syntax("wanted-name")
    marks = [each for each in (*_INSERTION_COSTS, site.language.block_open) if each in possible]
    if not marks:
        return None
    return syntax("wanted-operator" if "*" in possible else "wanted-token", text=marks[0])


def first_type_in(site: ErrorSite, possible: frozenset[str]) -> str | None:
    return next((each for each in site.language.type_names if each in possible), None)


def _insertions(
    site: ErrorSite, before: RoughToken | None, token: RoughToken, possible: frozenset[str]
) -> Iterator[Candidate]:
    if before is None:
        return
    at, span, after = before.end, (before.start, before.end), shown(before.text)
    for text, cost in _INSERTION_COSTS.items():
        if text in possible and not (text == "$" and ")" in possible and "*" not in possible):
            if (
                text in "(["
                and token.text not in _OPENERS
                and before.kind == "word"
                and before.text not in site.words.reserved
            ):
                cost += 0.8 * _is_never_before(site, before, text)
            yield missing(site, before, text, 1 if text == ";" and token.starts_line else cost)
    if site.language.block_close in possible and "," in possible:
        yield missing(site, before, site.language.block_close, 2)
    if site.statement:
        if first_type := first_type_in(site, possible):
            edit = site.edit(at, at, "_" if states.NAME in possible else first_type)
            yield Candidate(2.9, (edit,), syntax("missing-type", after=after), span, wanted(site, possible))
        elif states.NAME in possible:
            said = syntax("missing-value" if "<integer>" in possible else "missing-name", after=after)
            yield Candidate(2.9, (site.edit(at, at, "_"),), said, span)
    if "*" in possible and not token.starts_line:
        # The placeholder between the two operands keeps the analysis from judging the guess.
        said = syntax("missing-operator", left=after, right=shown(token.text))
        yield Candidate(3.4, (Edit(at, at, " * _ * "),), said, (token.start, token.end), is_guess=True)


def _is_never_before(site: ErrorSite, name: RoughToken, bracket: str) -> bool:
    """Whether a bracket would make this name a function or an array for the first time."""
    return name.text not in site.words.habits.calls and to_bytes(name.text + bracket) not in site.data


def missing(site: ErrorSite, before: RoughToken, text: str, cost: float) -> Candidate:
    said = (
        syntax("missing-semicolon") if text == ";" else syntax("missing", text=text, after=shown(before.text))
    )
    related: tuple[Label, ...] = ()
    if text in (")", "]") and site.open_brackets:
        opener, start = site.open_brackets[-1]
        related = (Label(start, start + 1, syntax("opened-here", text=opener)),)
    spaced = f" {text}" if text in ("=", "<-") else text
    return Candidate(
        cost,
        (Edit(before.end, before.end, spaced),),
        said,
        (before.start, before.end),
        syntax("close-interpolation") if text == "$" else None,
        titled("insert", text),
        related=related,
        settles=cost == 1 and before is site.previous,
    )


def _changes(
    site: ErrorSite, before: RoughToken | None, token: RoughToken, possible: frozenset[str]
) -> Iterator[Candidate]:
    if token.kind in ("end", "text"):
        return
    found = shown(token.text)
    removal = site.replacing(3, token, "", syntax("unexpected", found=found))
    if before and token is site.token and token.text == ";" and before.text in site.words.closers:
        yield removal._replace(
            cost=1.5, message=syntax("semicolon-after-block", close=before.text), settles=True
        )
    elif before and token.text == before.text and token.text not in site.words.closers:
        yield removal._replace(cost=1.9, message=syntax("repeated", found=found))
    elif token.text in _OPENERS and all(each.symbol != _OPENERS[token.text] for each in site.open_brackets):
        yield removal._replace(cost=2.6, message=syntax("closes-nothing", found=found))
    elif token.kind == "symbol":
        yield removal._replace(hint=wanted(site, possible), is_guess=True)
    else:
        yield removal._replace(cost=4, hint=wanted(site, possible), title=None, is_guess=True)
    for group in _CONFUSED:
        # After a `.` or `,` that the parser took at the end of a line, more is about to be typed.
        is_open = token.text in ".," and token is not site.token and site.ends_line(token)
        if token.text in tuple(group) and not is_open:
            for text in group:
                if text in possible and text != token.text:
                    cost = 1.9 if text == ";" and site.ends_line(token) else 2.7
                    yield site.replacing(cost, token, text, syntax("instead", found=found, right=text))
    if site.statement and states.NAME in possible and token.kind != "word" and token.text not in ";{}":
        said = syntax("unexpected", found=found)
        yield site.replacing(4.2, token, "_", said)._replace(
            title=None, hint=wanted(site, possible), is_guess=True
        )

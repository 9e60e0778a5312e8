"""Where a bracket was dropped, when the parser notices only much later in the statement."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.slips import missing
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

_PAIRS = {"(": ")", "[": "]"}
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_SUMS, _PRODUCTS = ("+", "-"), ("*", "/", "%")
# After one of these, parentheses around a whole sum would serve no purpose.
_BEFORE_A_WHOLE_VALUE = ("=", "<-", "(", "[", ",", "$", "+", *_COMPARISONS)
_REACH = 4000


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    tokens, meant = [*site.statement, site.token], site.words.meant
    leads_value = (*_BEFORE_A_WHOLE_VALUE, *meant.get("return", ()), *meant.get("print", ()))
    for index, token in enumerate(tokens[:-2]):
        is_name = token.kind == "word" and token.text not in site.words.reserved
        if site.open_brackets and is_name and tokens[index + 1].text in _PAIRS:
            yield from _closed_early(site, token, tokens[index + 1 :])
        if site.open_brackets and token.text in leads_value and tokens[index + 1].text == "(":
            yield from _closed_sum(site, tokens[index + 1 :])
        if token.text == "=":
            for opener in "{[":
                said = syntax("missing", text=opener, after=shown(token.text))
                edits = (Edit(tokens[index + 1].start, tokens[index + 1].start, opener),)
                yield Candidate(2.7, edits, said, (token.start, token.end), None, titled("insert", opener))


def _closed_early(site: ErrorSite, name: RoughToken, tokens: list[RoughToken]) -> Iterator[Candidate]:
    """Closes a call or index where other uses of its name do, or before a test that hardly fits in it."""
    closer = _PAIRS[tokens[0].text]
    logic = (*site.words.meant.get("and", ()), *site.words.meant.get("or", ()))
    usual = _usual_commas(site, name) if closer == ")" else 0
    line = site.data[site.draft.line_start(name.start) : site.draft.line_end(name.start)]
    commas = 0
    for place, (before, token) in enumerate(_outermost(tokens)):
        whole = site.data[name.start : before.end] + closer.encode()
        following = site.following(token) or token
        if commas == usual and token.text in (",", *_COMPARISONS, *logic):
            yield missing(site, before, closer, 1.7)
        elif usual in (commas, None) and token.text in (*_SUMS, *_PRODUCTS) and following.text == name.text:
            # `f(a) + f(b)` is written far more often than `f(a + f(b))`.
            yield missing(site, before, closer, 1.65)
        elif closer == "]" and token.text in _SUMS and following.text == "1":
            # The neighbour, `v[i + 1]`, is as usual as `v[i]` itself.
            continue
        elif site.data.find(whole, max(0, name.start - _REACH), name.start + _REACH) >= 0:
            # Of two forms that are both written elsewhere, the longer is less likely to match by chance.
            yield missing(site, before, closer, 1.8 - place / 1000)
        elif closer == "]" and whole[name.end - name.start :] in line:
            yield missing(site, before, closer, 1.9)
        commas += token.text == ","


def _closed_sum(site: ErrorSite, tokens: list[RoughToken]) -> Iterator[Candidate]:
    """Closes a group where it changes the order, as in `(a + b) / 2`. A number is the likeliest factor."""
    is_sum = False
    for before, token in _outermost(tokens):
        if token.text in (",", *_COMPARISONS):
            return
        is_sum |= token.text in _SUMS
        if is_sum and token.text in _PRODUCTS:
            is_number = (site.following(token) or token).kind == "number"
            yield missing(site, before, ")", 1.85 if is_number else 1.9)


def _outermost(tokens: list[RoughToken]) -> Iterator[tuple[RoughToken, RoughToken]]:
    """Neighbours directly within the bracket that the tokens start with."""
    depth = 0
    for index, token in enumerate(tokens):
        if depth == 1 and index > 1 and (token.text not in _PAIRS.values() or token is tokens[-1]):
            yield tokens[index - 1], token
        depth += (token.text in _PAIRS) - (token.text in _PAIRS.values())
        if depth == 0:
            return


def _usual_commas(site: ErrorSite, name: RoughToken) -> int | None:
    """How many commas the function's definition and its other simple calls have, if they agree."""
    if name.text in site.words.habits.calls:
        return site.words.habits.commas_in.get(name.text)
    others = re.compile(rb"%b *\(([^()\r\n]*)\)" % re.escape(to_bytes(name.text)))
    found = others.finditer(site.data, max(0, name.start - _REACH), name.start + _REACH)
    counts = {each[1].count(b",") for each in found if each.start() != name.start}
    return counts.pop() if len(counts) == 1 else None

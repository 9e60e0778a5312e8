"""Reserved words and symbols in names. They are patched in silence: the analysis reports them."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import LETTER, RoughToken

_SYMBOL = rb"(?:[-%.!&*+/^~@$?'`|\\]|\xc2[\xa1-\xbf]|\xe2[\x82-\xaf][\x80-\xbf]|\xf0[\x80-\xbf]{3})"
_GLUED_NAME = re.compile(rb"%b{0,2}%b(?:%b|%b(?<!--)){0,80}" % (_SYMBOL, LETTER, LETTER, _SYMBOL))
_MOST_USES = 500


def known(site: ErrorSite) -> Candidate | None:
    """A shortcut for the later uses of a reserved word as a name."""
    token, following = site.token, site.following(site.token)
    fits = token.text in site.names and states.NAME in site.expected
    if (
        fits
        and following
        and not token.starts_line
        and not following.starts_line
        and following.kind == "symbol"
    ):
        return None if following.text == "(" else _as_name(1, token.start, token.text)
    return None


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    tokens = site.nearby[-4:]
    for token in tokens:
        declared = _is_declared(site, token)
        if token.text in site.words.reserved:
            following = site.following(token)
            is_assigned = following is not None and following.text in ("=", "<-")
            cost = 0.8 if token.text in site.names else 1.8 if declared else 2.6 if is_assigned else 3.8
            yield _as_name(cost, token.start, token.text)
        run = _GLUED_NAME.match(site.data, token.start) if declared else None
        if run and run.end() > max(token.end, site.failure):
            yield _as_name(1.8 if token.kind == "word" else 2.8, token.start, site.text(*run.span()))


def everywhere(site: ErrorSite, chosen: Candidate) -> Candidate:
    """Patches every later `my-name` now, since it would parse as a subtraction."""
    is_new = chosen.name not in site.names
    site.names.add(chosen.name)
    if not is_new or chosen.name in site.words.reserved:
        return chosen
    edits = list(chosen.edits)
    use = re.compile(rb"%b(?!%b)" % (re.escape(to_bytes(chosen.name)), LETTER))
    for found, _ in zip(use.finditer(site.data, edits[0].end), range(_MOST_USES), strict=False):
        line = site.tokens_from(site.draft.line_start(found.start()), site.draft.line_end(found.end()))
        if any(token.start == found.start() and token.kind != "text" for token in line):
            edits += _as_name(0, found.start(), chosen.name).edits
    return chosen._replace(edits=tuple(edits))


def _is_declared(site: ErrorSite, token: RoughToken) -> bool:
    earlier = [each for each in site.statement if each.start < token.start]
    if not earlier:
        # Where functions have no keyword, a name at the top level declares one.
        return not site.open_blocks and site.words.habits.sections is not None
    if token.starts_line and earlier[-1].text != ",":
        return False
    declarers = site.words.declarers
    in_list = earlier[-1].text in (",", ":") and earlier[0].text in declarers
    return earlier[-1].text in declarers or (in_list and "<integer>" not in site.expected_before(token))


def _as_name(cost: float, start: int, name: str) -> Candidate:
    size = len(to_bytes(name))
    return Candidate(cost, (Edit(start, start + size, "_" * size),), name=name)

"""Proposes the repairs that only YAIL needs: for its sections, and for the `return` that it lacks."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit
from lotus_lang.languages.yail import misplaced
from lotus_lang.languages.yail.declarations import through_closer
from lotus_lang.languages.yail.hoisting import is_in_loop
from lotus_lang.parsing.recovery import costs, foreign_words
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.habits import Rewrite
from lotus_lang.parsing.recovery.own_repairs import OwnRepairs
from lotus_lang.parsing.recovery.patterns import VALUE, any_of
from lotus_lang.parsing.recovery.proposers.rewriting import function_name, rewritten
from lotus_lang.parsing.recovery.site import BLOCK_REACH, ErrorSite

_RETURN = Rewrite(
    rf"(?P<at>{any_of(foreign_words.RETURN)}) *(?P<value>[^\s;=]{VALUE});",
    "",
    "return",
    cost=costs.CLEAR_HABIT,
)


def _candidates(site: ErrorSite) -> Iterator[Candidate]:
    yield from misplaced.candidates(site)
    yield from _result(site)


def _result(site: ErrorSite) -> Iterator[Candidate]:
    """Turns `return x;` into an assignment to the function's name, which means the same only at its end."""
    start = site.first.start
    found = re.match(_RETURN.pattern, site.rest_of_line(start))
    if found and (function := function_name(site)):
        rewrite = _RETURN if _is_last(site) else _RETURN._replace(key="foreign.early-return", is_fix=False)
        yield rewritten(site, rewrite, found, f"{function} = {found['value']};", start)


def _is_last(site: ErrorSite) -> bool:
    """Says whether nothing of the function runs after the failing statement."""
    start = site.first.start
    if is_in_loop(list(site.tokens_from(site.stack[site.open_blocks[0]].start, start))):
        return False
    tokens = site.tokens_from(start, start + BLOCK_REACH)
    next((token for token in tokens if token.text == ";"), None)
    depth = len(site.open_blocks)
    for token in tokens:
        if token.text == "else":
            through_closer(tokens)
        elif token.text != "}":
            return False
        elif (depth := depth - 1) == 0:
            break
    return True


def _declare_counter(site: ErrorSite, type_name: str, name: str) -> tuple[Edit, ...]:
    if not site.open_blocks:
        return ()
    return misplaced.function_body(site, site.first.start).declaring(f"{type_name} {name};", [name]) or ()


REPAIRS = OwnRepairs(_candidates, misplaced.indented_section, _declare_counter)

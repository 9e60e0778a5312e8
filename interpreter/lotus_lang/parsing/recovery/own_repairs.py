"""Defines what a language may add to recovery, in the `REPAIRS` of its optional `repairs` module."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

from lotus_lang.diagnostics.model import Edit
from lotus_lang.language import Language
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.site import ErrorSite


class OwnRepairs(NamedTuple):
    # This proposes the repairs that only this language needs.
    candidates: Callable[[ErrorSite], Iterable[Candidate]] = lambda site: ()
    # This gives a repair that leaves no doubt, and so needs no trial.
    certain: Callable[[ErrorSite], Candidate | None] = lambda site: None
    # Where a loop's header cannot declare its counter, this makes the edits that do, from its type and name.
    declare_counter: Callable[[ErrorSite, str, str], tuple[Edit, ...]] = lambda site, type_name, name: ()


@cache
def own_repairs(language: Language) -> OwnRepairs:
    module = language.optional_part("repairs")
    repairs: OwnRepairs = module.REPAIRS if module else OwnRepairs()
    return repairs

"""Defines what is proposed at an error, for `trials` to choose from."""

from typing import NamedTuple

from lotus_lang.diagnostics.model import Edit, Label, Message


class Candidate(NamedTuple):
    """A candidate is one possible repair, with what to tell the user if it is chosen."""

    # This comes from the table in `costs`.
    cost: float
    edits: tuple[Edit, ...]
    # A repair with no message is one that the analysis reports.
    message: Message | None = None
    span: tuple[int, int] = (0, 0)
    hint: Message | None = None
    # A repair has a title if it is clear enough to offer as a quick fix.
    title: Message | None = None
    # These are the quick fix's edits, where they differ from the repair's.
    fix: tuple[Edit, ...] | None = None
    # The mistake is clear, but its fix is one of several that may have been meant.
    is_fix_a_guess: bool = False
    related: tuple[Label, ...] = ()
    # It mends something whole, so the failing token may fail again, for another reason.
    settles: bool = False
    # It is a guess, not worth reporting on a line that has an error already.
    is_guess: bool = False
    # It takes this word for a name from now on.
    name: str = ""
    # Only the fix declares this name, so the analysis must not call it undefined.
    declared: str = ""

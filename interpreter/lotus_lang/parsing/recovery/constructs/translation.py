"""Holds what the translations of all constructs share."""

from collections.abc import Iterable
from typing import NamedTuple

from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.constructs.shapes import Construct
from lotus_lang.parsing.recovery.constructs.words import Kind
from lotus_lang.parsing.recovery.forms import Forms
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import LONGEST_ADVICE, shown

GAP = "…"


class Translation(NamedTuple):
    edits: tuple[Edit, ...]
    message: Message
    blamed: RoughToken
    # There is no fix without a title.
    title: Message | None = None
    fix: tuple[Edit, ...] | None = None
    hint: Message | None = None
    is_guess: bool = False
    declared: str = ""

    def candidate(self) -> Candidate:
        return Candidate(
            costs.UNRIVALLED,
            in_order(self.edits),
            self.message,
            self.blamed.span,
            self.hint,
            title=self.title,
            fix=None if self.fix is None else in_order(self.fix),
            is_fix_a_guess=self.is_guess,
            declared=self.declared,
            settles=True,
        )


def in_order(edits: Iterable[Edit]) -> tuple[Edit, ...]:
    """Sorts edits, and makes one of insertions at the same place, in the order that they came in."""
    ordered: list[Edit] = []
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end)):
        if ordered and ordered[-1].start == ordered[-1].end == edit.start == edit.end:
            ordered[-1] = edit._replace(text=ordered[-1].text + edit.text)
        else:
            ordered.append(edit)
    return tuple(ordered)


def change_to(right: str) -> Message:
    return message("fix.replace", text=right)


def forms(site: ErrorSite) -> Forms:
    return site.words.habits.forms[site.dialect]


def quoted(header: str) -> str:
    return shown(header, LONGEST_ADVICE)


def outline(construct: Construct) -> str:
    """Shows the words that give a construct its shape, as they are written: `se … entao … fimse`."""
    first, last = construct.branches[0], construct.branches[-1]
    body = " ".join(token.text for token in (first.header.mark, first.opener) if token)
    body = "" if construct.kind is Kind.REPEAT else body
    closer = construct.ending.keyword if construct.ending else last.closer
    parts = (first.header.keyword.text, body, closer.text.rstrip("; ") if closer else "")
    return shown(f" {GAP} ".join(filter(None, parts)))


def replacing(site: ErrorSite, start: int, end: int, text: str) -> list[Edit]:
    """Makes the edit, unless the text is there already."""
    return [] if site.text(start, end).strip() == text.strip() else [site.edit(start, end, text)]


def removing(site: ErrorSite, start: int, end: int) -> Edit:
    """Removes a stretch with the spaces before it, and with its line if nothing else is on that."""
    draft, data = site.draft, site.data
    line_start = draft.line_start(start)
    before = data[line_start:start].rstrip(b" \t")
    if before:
        return site.edit(line_start + len(before), end, "")
    if line_start == 0 or data[end : draft.line_end(end)].strip():
        return Edit(start, end, "")
    return Edit(line_start - (2 if data[:line_start].endswith(b"\r\n") else 1), end, "")

"""Turns each chosen repair into a diagnostic, in the source's offsets and the student's own words."""

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Label, Message
from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import Draft, to_bytes
from lotus_lang.parsing.recovery.placeholders import Uncovering
from lotus_lang.parsing.recovery.site import ErrorSite

_TOKENS_APART = 2


class Reports:
    def __init__(self) -> None:
        self.diagnostics: list[Diagnostic] = []

    def add(self, site: ErrorSite, chosen: Candidate, said: Message) -> None:
        """Reports a repair that is about to be made, unless it only follows from the one before."""
        draft = site.draft
        start, end = draft.to_source(*chosen.span)
        is_doubtful = start == end or (chosen.is_guess and not self._is_apart(site, chosen))
        if is_doubtful and self._shares_line(draft.source, start):
            return
        own = Uncovering(draft, site.failure)
        said, hint = own.message(said), chosen.hint and own.message(chosen.hint)
        related = tuple(
            Label(*draft.to_source(label.start, label.end), label.message) for label in chosen.related
        )
        fixes = _fixes(site, chosen, own)
        self.diagnostics.append(Diagnostic("syntax-error", start, end, said, "error", hint, related, fixes))

    def _is_apart(self, site: ErrorSite, guess: Candidate) -> bool:
        """Says whether a guess is for another slip: the last repair was sure, and code parsed after it."""
        last = self.diagnostics[-1] if self.diagnostics else None
        if last is None or all(fix.is_guess for fix in last.fixes):
            return False
        since = [token for token in site.behind if site.draft.source_start(token.start) >= last.end]
        is_small = guess.cost < costs.DROPPED_EXPRESSION and len(since) >= _TOKENS_APART
        return is_small or any(token.text == site.language.statement_end for token in since)

    def _shares_line(self, source: bytes, offset: int) -> bool:
        if not self.diagnostics:
            return False
        last = self.diagnostics[-1].start
        between = source[min(offset, last) : max(offset, last)]
        return b"\n" not in between and b"\r" not in between


def _fixes(site: ErrorSite, chosen: Candidate, own: Uncovering) -> tuple[Fix, ...]:
    draft = site.draft
    edits = chosen.edits if chosen.fix is None else chosen.fix
    if not chosen.title or any(draft.overlapped(edit.start, edit.end) for edit in edits):
        return ()
    if any(own.is_made_up(edit.text) for edit in edits):
        return ()
    in_source = tuple(_in_source(draft, edit._replace(text=own.text(edit.text))) for edit in edits)
    return (Fix(own.message(chosen.title), in_source, is_guess=chosen.is_guess or chosen.is_fix_a_guess),)


def _in_source(draft: Draft, edit: Edit) -> Edit:
    """Keeps two words apart that only an earlier repair parts in the draft, as the source lacks that."""
    start, end = draft.to_source(edit.start, edit.end)
    if _joins_words(draft.source, Edit(start, end, edit.text)) and not _joins_words(draft.data, edit):
        return Edit(start, end, edit.text + " ")
    return Edit(start, end, edit.text)


def _joins_words(data: bytes, edit: Edit) -> bool:
    last = to_bytes(edit.text)[-1:] or data[max(0, edit.start - 1) : edit.start]
    return last.isalnum() and data[edit.end : edit.end + 1].isalnum()

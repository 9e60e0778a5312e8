"""Keeps the underscores that repairs write apart from the source's text, and out of all that is said."""

import re

from lotus_lang.diagnostics.model import Edit, Message
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import Draft, to_str

_UNDERSCORES = re.compile(r"(?<!\w)_+(?!\w)")
# Some language's lexer reads each of these as part of a name.
_NAME_PART = re.compile(rb"[\w$?@#\x80-\xff]")
# A message quotes nothing further than this from its error.
_REACH = 500


def set_apart(draft: Draft, candidate: Candidate) -> Candidate:
    """Puts a space wherever a new placeholder would make one name with its neighbour."""
    if candidate.message is None or not any("_" in edit.text for edit in candidate.edits):
        return candidate
    return candidate._replace(edits=tuple(_set_apart(draft.data, edit) for edit in candidate.edits))


def _set_apart(data: bytes, edit: Edit) -> Edit:
    start, end, text = edit
    for found in reversed([*_UNDERSCORES.finditer(text)]):
        if found.end() == len(edit.text) and _NAME_PART.match(data, end):
            text += " "
        if found.start() == 0 and start > 0 and _NAME_PART.match(data, start - 1):
            text = " " + text
    return Edit(start, end, text)


class Uncovering:
    """Gives back the student's names in text that was copied from the draft, near one error."""

    def __init__(self, draft: Draft, failure: int) -> None:
        self._draft, self._failure = draft, failure

    def message(self, said: Message) -> Message:
        arguments = (
            (name, self.text(value) if isinstance(value, str) else value) for name, value in said.arguments
        )
        return Message(said.key, tuple(arguments))

    def text(self, text: str) -> str:
        """A placeholder that stands for nothing in the source becomes an ellipsis."""
        return _UNDERSCORES.sub(lambda found: self._covered_by(found[0].encode()) or "…", text)

    def is_made_up(self, text: str) -> bool:
        return not all(self._covered_by(found.encode()) for found in _UNDERSCORES.findall(text))

    def _covered_by(self, underscores: bytes) -> str | None:
        draft = self._draft
        start, end = max(0, self._failure - _REACH), self._failure + _REACH
        near = (draft.patches[index] for index in draft.overlapped(start, end))
        names = {
            draft.source[patch.start : patch.end]
            for patch in near
            if patch.text == underscores and patch.end - patch.start == len(underscores)
        }
        if len(names) == 1:
            return to_str(names.pop())
        written = to_str(draft.source[slice(*draft.source_span(start, end))])
        return underscores.decode() if underscores.decode() in _UNDERSCORES.findall(written) else None

"""A diagnostic is data: it becomes words only when a catalogue renders it."""

from collections.abc import Iterable
from enum import Enum, auto
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "information", "hint"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "information", "hint")


class Tag(Enum):
    """Tells an editor how to draw the code that a diagnostic marks."""

    # It is faded.
    UNNECESSARY = auto()


class Message(NamedTuple):
    """A catalogue entry, `area.name`, with its arguments. An argument may be a message itself."""

    key: str
    arguments: tuple[tuple[str, object], ...] = ()


def message(key: str, /, **arguments: object) -> Message:
    return Message(key, tuple(arguments.items()))


class Edit(NamedTuple):
    start: int
    end: int
    text: str

    def moved(self, by: int) -> "Edit":
        return Edit(self.start + by, self.end + by, self.text)


def apply_edits(source: bytes, edits: Iterable[Edit]) -> bytes:
    """Returns the source with edits that do not overlap. Insertions at one place keep their order."""
    pieces, taken = [], 0
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end)):
        # An edit may quote bytes of the source that are not UTF-8, and those go back as they were.
        pieces += [source[taken : edit.start], edit.text.encode("utf-8", "surrogateescape")]
        taken = edit.end
    return b"".join([*pieces, source[taken:]])


class Fix(NamedTuple):
    title: Message
    edits: tuple[Edit, ...] = ()
    # Instead of edits: rename the symbol under the diagnostic, and every use of it.
    rename_to: str | None = None
    # It is one of several things that may have been meant, so an editor must not apply it unasked.
    is_guess: bool = False

    def moved(self, by: int) -> "Fix":
        return Fix(self.title, tuple([edit.moved(by) for edit in self.edits]), self.rename_to, self.is_guess)


def replacement(start: int, end: int, text: str, is_guess: bool = False) -> Fix:
    return Fix(message("fix.replace", text=text), (Edit(start, end, text),), is_guess=is_guess)


class Label(NamedTuple):
    start: int
    end: int
    message: Message
    # The code of the error that this place has, if it is only the same mistake showing again.
    repeats: str | None = None

    def moved(self, by: int) -> "Label":
        return Label(self.start + by, self.end + by, self.message, self.repeats)


class Diagnostic(NamedTuple):
    code: str
    start: int
    end: int
    message: Message
    severity: Severity = "error"
    hint: Message | None = None
    related: tuple[Label, ...] = ()
    fixes: tuple[Fix, ...] = ()

    def moved(self, by: int, severity: Severity | None = None) -> "Diagnostic":
        code, start, end, text, own_severity, hint, related, fixes = self
        if related:
            related = tuple([label.moved(by) for label in related])
        if fixes:
            fixes = tuple([fix.moved(by) for fix in fixes])
        return Diagnostic(code, start + by, end + by, text, severity or own_severity, hint, related, fixes)

    def repetitions(self) -> list["Diagnostic"]:
        """Gives one for each related place where the same mistake shows again."""
        return [
            Diagnostic(code, start, end, self.message, self.severity, hint=text)
            for start, end, text, code in self.related
            if code
        ]

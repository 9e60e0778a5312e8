"""Analyses a file, redoing only the items that an edit changed or that depend on them."""

from collections.abc import Mapping
from functools import cached_property

from lotus_lang import limits
from lotus_lang.analysis.review import review
from lotus_lang.analysis.state import FileState
from lotus_lang.checking.rules import rules_of
from lotus_lang.diagnostics.model import Diagnostic, Severity, message
from lotus_lang.diagnostics.selection import Finding, blockers, select
from lotus_lang.diagnostics.silencing import silencers
from lotus_lang.language import Language
from lotus_lang.source.text import Text


def analyse(
    language: Language, dialect: str, source: bytes | Text, previous: "Analysis | None" = None
) -> "Analysis":
    """Analyses a text. `previous`, an analysis of any earlier text, only makes that quicker."""
    text = source if isinstance(source, Text) else Text(source)
    return Analysis(rules_of(language, dialect), text, previous)


class Analysis(FileState):
    """Adds the diagnostics, which are worked out when they are first asked for."""

    @cached_property
    def _findings(self) -> list[Finding]:
        if self.is_too_large:
            text = message("limit.file", limit=limits.FILE_BYTES)
            return [Finding(0, Diagnostic("limit-exceeded", 0, 0, text))]
        return review(self)

    @property
    def diagnostics(self) -> list[Diagnostic]:
        return self.reported({})

    def reported(self, severities: Mapping[str, Severity | None]) -> list[Diagnostic]:
        """Gives them in order, with offsets in the file and the user's severities. None turns a code off."""
        return select(self._unsilenced(severities), severities)

    def is_silenced(self, code: str, offset: int) -> bool:
        """Tells whether a comment says to ignore a code on the line of an offset."""
        return (code, self.text.line_of(offset)) in self._silenced

    @cached_property
    def _silenced(self) -> set[tuple[str, int]]:
        comments = silencers(self.text, self.language.comment)
        return {(code, comment.line) for comment in comments for code in comment.codes}

    def _unsilenced(self, severities: Mapping[str, Severity | None]) -> list[Finding]:
        def stays(finding: Finding) -> bool:
            found = finding.diagnostic
            is_error = "error" in (found.severity, severities.get(found.code))
            return is_error or not self.is_silenced(found.code, finding.start)

        return list(filter(stays, self._findings)) if self._silenced else self._findings

    def blockers(self, severities: Mapping[str, Severity | None]) -> list[Diagnostic]:
        """Gives the errors that stop a run."""
        return blockers(self._findings, severities)

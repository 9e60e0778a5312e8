"""Analyses a file, redoing only the items that an edit changed or that depend on them."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from lotus_lang import limits
from lotus_lang.analysis.review import Reviewed, review, shown_to_lints
from lotus_lang.analysis.state import FileState
from lotus_lang.checking.rules import Rules, rules_of
from lotus_lang.diagnostics.model import Diagnostic, Severity, message
from lotus_lang.diagnostics.selection import Finding, blockers, select
from lotus_lang.diagnostics.silencing import silencers
from lotus_lang.language import Language
from lotus_lang.lints import all_lints, lint_codes
from lotus_lang.source.text import Text

if TYPE_CHECKING:
    from lotus_lang.linting.linter import Linter


def analyse(
    language: Language, dialect: str, source: bytes | Text, previous: "Analysis | None" = None
) -> "Analysis":
    """Analyses a text. `previous`, an analysis of any earlier text, only makes that quicker."""
    text = source if isinstance(source, Text) else Text(source)
    return Analysis(rules_of(language, dialect), text, previous)


class Analysis(FileState):
    """Adds the diagnostics, which are worked out when they are first asked for."""

    def __init__(self, rules: Rules, text: Text, previous: "Analysis | None" = None) -> None:
        super().__init__(rules, text, previous)
        self._linter: Linter | None = previous._linter if previous and previous.rules is rules else None

    @cached_property
    def _reviewed(self) -> Reviewed:
        if self.is_too_large:
            text = message("limit.file", limit=limits.FILE_BYTES)
            return Reviewed([Finding(0, Diagnostic("limit-exceeded", 0, 0, text))], [], set())
        return review(self)

    @cached_property
    def _findings(self) -> list[Finding]:
        """Adds what the lints find. A file that is too large has no items for them."""
        if self._linter is None:
            from lotus_lang.linting import linter  # Late: a run that shows no warnings needs no lint.

            self._linter = linter.Linter(self.rules, all_lints().values())
        return [*self._reviewed.problems, *self._linter.findings(shown_to_lints(self, self._reviewed))]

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
        lints_may_block = any(severities.get(code) == "error" for code in lint_codes())
        return blockers(self._findings if lints_may_block else self._reviewed.problems, severities)

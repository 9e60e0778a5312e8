"""What a lint declares. CONTRIBUTING.md has the recipe for adding one."""

from collections.abc import Iterable
from typing import ClassVar

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Fix, Label, Message, Severity, Tag
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.linting.views import CheckedFile, CheckedItem
from lotus_lang.source.spans import Located


class Lint:
    """Finds one kind of mistake. It overrides what it needs, and has no state.

    It is shown broken code too. Most lints are `LogicLint`s, which are not.
    """

    CODE: ClassVar[str]
    SEVERITY: ClassVar[Severity] = "warning"
    TAGS: ClassVar[tuple[Tag, ...]] = ()
    # It is shown only the items whose typed code starts with one of these. A file may have 10,000 items.
    CONCERNS: ClassVar[tuple[type, ...]] = (object,)

    def applies_to(self, rules: Rules) -> bool:
        """Tells whether a language can have this mistake."""
        return True

    def check_item(self, item: CheckedItem) -> Iterable[Diagnostic]:
        """Finds what one item shows by itself. The result is kept until the item is checked again."""
        return ()

    def suspects(self, item: CheckedItem) -> bool:
        """Tells whether `check_file` should look at an item. The answer is kept likewise."""
        return False

    def check_file(self, file: CheckedFile, suspects: list[int]) -> Iterable[Finding]:
        """Finds what needs the whole file, given the indexes of its suspects. It runs after every key."""
        return ()

    def diagnostic(
        self,
        at: Located,
        text: Message,
        hint: Message | None = None,
        related: tuple[Label, ...] = (),
        fix: Fix | None = None,
        is_guess: bool = False,
    ) -> Diagnostic:
        severity: Severity = "information" if is_guess else self.SEVERITY
        if fix and severity == "information":
            fix = fix._replace(is_guess=True)
        return Diagnostic(self.CODE, at.start, at.end, text, severity, hint, related, (fix,) if fix else ())

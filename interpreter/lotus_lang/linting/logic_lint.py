"""What a lint that reasons about a run declares."""

from collections.abc import Iterable
from typing import ClassVar

from lotus_lang.linting.doubts import Suspicion
from lotus_lang.linting.lint import Lint
from lotus_lang.linting.passage import Passage


class LogicLint(Lint):
    """It never sees code that has an error, or that a repair may have made up."""

    CONCERNS: ClassVar[tuple[type, ...]] = ()

    def check(self, code: Passage) -> Iterable[Suspicion]:
        """Finds what one passage shows. The result is kept until one of its items is checked again."""
        raise NotImplementedError

"""Defines the parts of a construct that has been read."""

from typing import NamedTuple

from lotus_lang.parsing.recovery.constructs.words import Kind
from lotus_lang.parsing.recovery.tokens import RoughToken


class Closer(NamedTuple):
    # This counts its tokens: `end if;` has three.
    length: int
    # It may close constructs of these kinds. A plain `end` names none, and closes any.
    kinds: tuple[Kind, ...]


class Header(NamedTuple):
    # Several words, such as `senao se`, are one token here.
    keyword: RoughToken
    # These are the condition, the counting or the values of a case. They are none for an `else`.
    tokens: list[RoughToken]
    # This is `entao`, `faca` or `:`.
    mark: RoughToken | None = None

    @property
    def end(self) -> int:
        return (self.mark or (self.tokens or [self.keyword])[-1]).end


class Branch(NamedTuple):
    """Holds a header and the body that it runs."""

    header: Header
    opener: RoughToken | None
    # The body's last statement ends here.
    end: int
    closer: RoughToken | None
    # In a case, this is the `break` that ends it.
    exit: RoughToken | None = None
    # In a case, the last statement leaves the function.
    returns: bool = False

    @property
    def start(self) -> int:
        return self.opener.end if self.opener else self.header.end


class Construct(NamedTuple):
    kind: Kind
    # A switch has a branch with no body for its subject, and then one for each case.
    branches: list[Branch]
    # This is a switch's closer, or the test after a loop's body.
    ending: Header | None = None
    # These are the `break` statements that leave it from the middle of a body.
    breaks: tuple[RoughToken, ...] = ()
    # Nothing but the layout shows where it ends.
    is_end_a_guess: bool = False

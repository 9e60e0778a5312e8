def language(language_id: str, /) -> object: ...
def advance(language_id: str, state: bytes, text: bytes, start: int, stop: int, /) -> tuple[bytes, int, int]:
    """Takes the tokens from `start` that begin before `stop`; the end of the text is one.

    Gives the new state, the end of the last token taken, and the outcome: the offset of a token that
    does not fit, or -1 (reached `stop`), -2 (accepted) or -3 (nested too deeply). Only after -1 can the
    state be resumed. The first state is empty. Any other is 8 bytes for the external scanner, then the
    stack, each entry a 32-bit start offset, a 16-bit parse state and a 16-bit symbol.
    """

def expected(language_id: str, state: bytes, /) -> bytes:
    """For each token, by its symbol's number, whether it could come next."""

def symbols(language_id: str, /) -> list[str]:
    """By number: a fixed token's spelling, or any other symbol's name as `<name>`."""

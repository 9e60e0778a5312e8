"""Finds declarations and sections by their shape alone, since they may have other mistakes in them."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lotus_lang.parsing.recovery.tokens import RoughToken

OPENING, CLOSING = ("(", "[", "{"), (")", "]", "}")


class Declarator(NamedTuple):
    name: RoughToken
    # These are the tokens from `[` to `]`, and those after `=`.
    dimension: list[RoughToken]
    value: list[RoughToken]


def at_top(tokens: Iterable[RoughToken]) -> Iterator[tuple[RoughToken, bool]]:
    """Yields each token, and whether it is outside all brackets. An outermost bracket itself is not."""
    depth = 0
    for token in tokens:
        depth += token.text in OPENING
        yield token, depth == 0
        depth -= token.text in CLOSING


def split(tokens: list[RoughToken], separator: str) -> list[list[RoughToken]]:
    """Parts tokens at a separator outside brackets, which is left out."""
    parts: list[list[RoughToken]] = [[]]
    for token, is_outside in at_top(tokens):
        if is_outside and token.text == separator:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def through_closer(tokens: Iterable[RoughToken]) -> list[RoughToken]:
    """Takes tokens up to the `}` of the first `{`. It gives none if that is missing."""
    taken, depth = [], 0
    for token in tokens:
        taken.append(token)
        depth += (token.text == "{") - (token.text == "}")
        if token.text == "}" and depth <= 0:
            return taken
    return []


def declarators(declaration: list[RoughToken]) -> Iterator[Declarator]:
    """Reads what follows the type, in a declaration that parses and is given without its `;`."""
    for part in split(declaration[1:], ","):
        (name, *dimension), *value = split(part, "=")
        yield Declarator(name, dimension, value[0] if value else [])

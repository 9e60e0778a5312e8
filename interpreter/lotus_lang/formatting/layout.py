"""Defines what a language can tell the formatter, in the `LAYOUT` of its optional `layout` module."""

from functools import cache
from typing import NamedTuple

from lotus_lang.language import Language


class Layout(NamedTuple):
    block_opens_on_own_line: bool = False
    # These nodes are laid out as a `block` is.
    other_blocks: tuple[str, ...] = ()
    # These nodes are laid out as an `else_clause` is.
    other_clauses: tuple[str, ...] = ()
    # Between the parentheses of these nodes stands text, where every space counts.
    raw_text_holders: tuple[str, ...] = ()
    # The tree does not show these as operators. They touch the token after them, or the one before.
    prefix_signs: tuple[str, ...] = ()
    postfix_signs: tuple[str, ...] = ()
    # These are spaced as binary operators are.
    infix_signs: tuple[str, ...] = ()


@cache
def layout_of(language: Language) -> Layout:
    module = language.optional_part("layout")
    layout: Layout = module.LAYOUT if module else Layout()
    return layout

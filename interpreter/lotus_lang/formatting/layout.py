"""The choices that a language can make, in the `LAYOUT` of its optional `layout` module."""

from functools import cache
from typing import NamedTuple

from lotus_lang.language import Language


class Layout(NamedTuple):
    block_opens_on_own_line: bool = False


@cache
def layout_of(language: Language) -> Layout:
    try:
        layout: Layout = language.part("layout").LAYOUT
    except ModuleNotFoundError:
        return Layout()
    return layout

"""Lays out the explanation of a diagnostic code, for `lotus-ls explain` and for editors alike."""

import textwrap
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from lotus_lang.diagnostics import silencing
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.explanations import can_give, explanation
from lotus_lang.language import Language
from lotus_lang.lints import lint_codes
from lotus_lang.source.text import Text


class Listing(NamedTuple):
    language: Language
    text: str


class Page(NamedTuple):
    code: str
    title: Message
    parts: tuple[Message | Listing, ...]


def page_of(code: str, language: Language | None) -> Page:
    """Without a language, the page has the examples of all."""
    return Page(code, explanation(code).title, tuple(_parts(code, language)))


def _parts(code: str, language: Language | None) -> Iterator[Message | Listing]:
    _, meaning, why, examples = explanation(code)
    yield from (meaning, why)
    if language:
        if not can_give(language, code):
            others = ", ".join(example.language.title for example in examples)
            yield message("explain.elsewhere", language=language.title, languages=others)
            return
        # A lint has examples only where they add something, so another language's may have to do.
        examples = tuple(example for example in examples if example.language is language) or examples[:1]
    for example in examples:
        yield message("explain.wrong", language=example.language.title)
        yield Listing(example.language, example.wrong.rstrip())
        yield message("explain.right")
        yield Listing(example.language, example.right.rstrip())
        if example.input:
            yield message("explain.input", text=example.input)
    if code in lint_codes():
        language = language or examples[-1].language
        yield message("explain.ignore", language=language.title)
        yield Listing(language, f"{language.comment} lotus-ls: {silencing.WORD} {code}")


def as_plain_text(page: Page, locale: str, wrap: Callable[[str], str] = str) -> str:
    paragraphs = (
        textwrap.indent(part.text, "    ") if isinstance(part, Listing) else wrap(render(part, locale))
        for part in page.parts
    )
    return "\n\n".join([f"{page.code}: {render(page.title, locale)}", *paragraphs])


def by_code_near(text: Text, shown: Iterable[Diagnostic], start: int, end: int) -> dict[str, Diagnostic]:
    """Gives one diagnostic of each code on the lines of this stretch. Those that touch it lead."""
    first, last = text.line_of(start), text.line_of(end)
    near = [
        found
        for found in shown
        # One that ends with a line break is not on the next line.
        if text.line_of(found.start) <= last and first <= text.line_of(max(found.start, found.end - 1))
    ]
    near.sort(key=lambda found: not (found.start <= end and start <= found.end))
    by_code: dict[str, Diagnostic] = {}
    for found in near:
        by_code.setdefault(found.code, found)
    return by_code

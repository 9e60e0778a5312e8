"""Documentation as Markdown or as plain text. Whatever came from the user's program stays text."""

import re
from collections.abc import Iterable
from functools import lru_cache

from lsprotocol import types

from lotus_lang.diagnostics.catalogue import plain, render
from lotus_lang.diagnostics.model import Message
from lotus_ls.features.explaining import Listing, Page

_MARKUP = re.compile(r"[\\`*_{}\[\]<>#|~&$!]|^[-+=]|(?<=\d)[.)](?= )|:(?=//)", re.MULTILINE)


def markup(
    paragraphs: Iterable[Message | str], locale: str, is_markdown: bool, code: str = "", language_id: str = ""
) -> types.MarkupContent:
    if code and is_markdown:
        code = _fenced(code, language_id)
    parts = [code, *(_paragraph(text, locale, is_markdown) for text in paragraphs)]
    kind = types.MarkupKind.Markdown if is_markdown else types.MarkupKind.PlainText
    return types.MarkupContent(kind, "\n\n".join(filter(None, parts)))


def documentation(text: Message | str, locale: str, is_markdown: bool) -> types.MarkupContent | str:
    """This is for a field that takes a bare string, which every editor understands."""
    return markup([text], locale, True) if is_markdown else _paragraph(text, locale, False)


def page_in_markdown(page: Page, locale: str) -> str:
    parts = (
        _fenced(part.text, part.language.id) if isinstance(part, Listing) else render(part, locale, _styled)
        for part in page.parts
    )
    return "\n\n".join([f"# {page.code}: {render(page.title, locale, _styled)}", *parts]) + "\n"


@lru_cache(maxsize=512)
def _paragraph(text: Message | str, locale: str, is_markdown: bool) -> str:
    if isinstance(text, Message):
        return render(text, locale, _styled if is_markdown else plain)
    return _styled(text, False).replace("\n", "  \n") if is_markdown else text


def _styled(text: str, is_code: bool) -> str:
    if not is_code:
        return _MARKUP.sub(r"\\\g<0>", text)
    fence, padding = _fence(text, 1), " " * ("`" in text)
    return f"{fence}{padding}{text}{padding}{fence}"


def _fenced(code: str, language_id: str) -> str:
    fence = _fence(code, 3)
    return f"{fence}{language_id}\n{code}\n{fence}"


def _fence(code: str, shortest: int) -> str:
    return "`" * max([shortest, *(len(backticks) + 1 for backticks in re.findall("`+", code))])

"""Moves declarations and structs into the file's `structs`, `const` or `global` section."""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit
from lotus_lang.languages.yail.declarations import through_closer
from lotus_lang.parsing.recovery.constructs.translation import removing
from lotus_lang.parsing.recovery.site import BLOCK_REACH, ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken

ORDER = ("structs", "const", "global")


def moved(site: ErrorSite, section: str, text: str, start: int, end: int) -> tuple[Edit, ...]:
    """Takes a stretch away, and puts `text` in a section, which is made if the file has none."""
    draft, removal = site.draft, removing(site, start, end)
    later = None
    for item, is_function in _items(site):
        # A section that a repair supplied is not in the student's file.
        if item.text == section and site.written(*item.span) == section:
            tokens = through_closer(site.tokens_from(item.start, item.start + BLOCK_REACH))
            return (_added(site, tokens, text, comes_first=start < item.start), removal) if tokens else ()
        is_later = is_function or item.text in ORDER[ORDER.index(section) + 1 :]
        if later is None and is_later:
            later = item.start
    is_in_place = (
        not site.open_blocks and (later is None or start <= later) and not _precedes(site, section, start)
    )
    if is_in_place:
        return (Edit(start, end, f"{section} {{ {text} }}"),)
    if later is None:
        return (removal, Edit(len(site.data), len(site.data), f"{draft.newline()}{section} {{ {text} }}"))
    return (Edit(later, later, f"{section} {{ {text} }}{draft.newline()}"), removal)


def _precedes(site: ErrorSite, section: str, start: int) -> bool:
    """Says whether a section that must come before this one is further down."""
    return any(item.start > start and item.text in ORDER[: ORDER.index(section)] for item, _ in _items(site))


def _added(site: ErrorSite, section: list[RoughToken], text: str, *, comes_first: bool) -> Edit:
    """Keeps the order of the text, as a first value may use what is declared above it."""
    _, opener, *inside, closer = section
    is_listed = closer.starts_line and inside
    gap = site.draft.newline() + site.draft.indentation(inside[0].start) if is_listed else " "
    after = opener if comes_first or not inside else inside[-1]
    return Edit(after.end, after.end, gap + text)


def _items(site: ErrorSite) -> Iterator[tuple[RoughToken, bool]]:
    """Yields the first word of each section and of the first function, and whether it is that function."""
    depth, first, previous, is_in_value = 0, None, None, False
    for token in site.tokens_from(0, BLOCK_REACH):
        if depth == 0 and previous:
            if token.text == "{" and previous.text in ORDER:
                yield previous, False
            elif token.text == "(" and first and not is_in_value:
                yield first, True
                return
        if depth == 0:
            is_first = previous is None or previous.text in (";", "}") or token.starts_line
            first = token if is_first else first
            is_in_value = token.text in ("=", "[") or (is_in_value and not is_first)
        depth = max(0, depth + (token.text in ("{", "(")) - (token.text in ("}", ")")))
        previous = token

"""Proposes sections, `local { … }` and `global { … }`, for declarations that stand outside them."""

import re
from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import costs, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.own_repairs import OwnRepairs
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax

_REACH = 2000
_WITHOUT_VALUE = re.compile(r"(?:[\w\s,]|\[\d*\])+;")
_WITH_ONE_VALUE = re.compile(r"\w+\s+\w+\s*=(?:[^,{()]|\((?:[^()]|\([^()]*\))*\))+")


def _sections(site: ErrorSite) -> Iterator[Candidate]:
    first = site.first
    if first.kind != "word" or first.text in site.language.keywords or site.ends_line(first):
        return
    end = _declarations_end(site)
    if end == first.start:
        return
    section = "local" if site.open_blocks else "global"
    edits = (Edit(first.start, first.start, f"{section} {{ "), Edit(end, end, " }"))
    fix = _moved(site, end, edits) if site.open_blocks else _if_in_place(site, edits)
    title = syntax("fix-enclose", open=f"{section} {{", close="}") if fix else None
    said = syntax("needs-section", section=section)
    yield Candidate(costs.DECLARATION_OUTSIDE_SECTION, edits, said, first.span, title=title, fix=fix)


def _declare_counter(site: ErrorSite, type_name: str, name: str) -> tuple[Edit, ...]:
    return _declaring(site, f"{type_name} {name};") if site.open_blocks else ()


def _declarations_end(site: ErrorSite) -> int:
    inside = states.after(site.words, b"", "global {")
    end = site.first.start
    for token in site.tokens_from(end, end + _REACH):
        if token.text == ";":
            if inside is None or not states.after(site.words, inside, site.text(end, token.end) + "}"):
                break
            end = token.end
    return end


def _if_in_place(site: ErrorSite, edits: tuple[Edit, ...]) -> tuple[Edit, ...]:
    """After a function, or beside another of its kind, the section would be misplaced in its turn."""
    earlier = site.data[: site.first.start]
    has_function = re.search(rb"\)\s*\w+\s*\{", earlier)
    return () if has_function or re.search(rb"\bglobal\s*\{", site.data) else edits


def _moved(site: ErrorSite, end: int, in_place: tuple[Edit, ...]) -> tuple[Edit, ...]:
    """Takes the declarations to the top of their function. A first value stays, as an assignment."""
    start = site.first.start
    if next(_body(site), site.first).start == start:
        following = next(site.tokens_from(end, end + _REACH), None)
        if not following or following.text != "local":
            return in_place
    declarations: list[str] = []
    removals: list[Edit] = []
    tokens = list(site.tokens_from(start, end))
    while tokens:
        length = [token.text for token in tokens].index(";") + 1
        own, tokens = tokens[:length], tokens[length:]
        text = site.text(own[0].start, own[-1].end)
        if _WITHOUT_VALUE.fullmatch(text):
            declarations.append(text)
            removals.append(Edit(own[0].start, own[-1].end, ""))
        elif _WITH_ONE_VALUE.fullmatch(text):
            type_name, name, *_ = own
            declarations.append(f"{type_name.text} {name.text};")
            removals.append(Edit(type_name.start, name.start, ""))
        else:
            return ()
    added = _declaring(site, " ".join(declarations))
    return tuple(sorted((*added, *removals))) if added else ()


def _declaring(site: ErrorSite, declarations: str) -> tuple[Edit, ...]:
    """Adds these to the section of the function that the error is in, unless it has one of their names."""
    body = list(_body(site))
    words = [token.text for token in body]
    if "local" not in words:
        at = body[0].start if body else site.first.start
        gap = site.draft.newline() + site.draft.indentation(at)
        return (Edit(at, at, f"local {{ {declarations} }}{gap}"),)
    first = words.index("local") + 1
    if words[first : first + 1] != ["{"]:
        return ()
    depth, names = 0, set(re.findall(r"\w+(?= *[,;\[])", declarations))
    for before, token in pairwise(body[first - 1 :]):
        depth += (token.text == "{") - (token.text == "}")
        if token.text in names:
            break
        if depth == 0:
            is_listed = token.starts_line and before.text == ";"
            gap = site.draft.newline() + site.draft.indentation(before.start) if is_listed else " "
            return (Edit(before.end, before.end, gap + declarations),)
    return ()


def _body(site: ErrorSite) -> Iterator[RoughToken]:
    """Yields the first tokens of the function that the error is in."""
    start = site.stack[site.open_blocks[0]].start + 1
    depth = 1
    for token in site.tokens_from(start, start + _REACH):
        depth += (token.text == "{") - (token.text == "}")
        if depth == 0:
            return
        yield token


REPAIRS = OwnRepairs(_sections, _declare_counter)

"""Declarations that must stand in a section, such as YAIL's `local { … }`, and do not."""

import re
from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax

_REACH = 2000
_WITHOUT_VALUE = re.compile(r"(?:[\w\s,]|\[\d*\])+;")
_WITH_ONE_VALUE = re.compile(r"\w+\s+\w+\s*=(?:[^,{()]|\((?:[^()]|\([^()]*\))*\))+")


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    sections, first = site.words.habits.sections, site.first
    if sections is None or first.kind != "word" or first.text in site.language.keywords:
        return
    if site.ends_line(first):
        return
    end = _declarations_end(site, sections[0])
    if end == first.start:
        return
    section = sections[bool(site.open_blocks)]
    edits = (Edit(first.start, first.start, f"{section} {{ "), Edit(end, end, " }"))
    fix = _moved(site, section, end, edits) if site.open_blocks else _if_in_place(site, section, edits)
    title = syntax("fix-enclose", open=f"{section} {{", close="}") if fix else None
    said = syntax("needs-section", section=section)
    yield Candidate(1.6, edits, said, (first.start, first.end), None, title, fix)


def _declarations_end(site: ErrorSite, section: str) -> int:
    inside = states.after(site.words, b"", f"{section} {{")
    end = site.first.start
    for token in site.tokens_from(end, end + _REACH):
        if token.text == ";":
            if inside is None or not states.after(site.words, inside, site.text(end, token.end) + "}"):
                break
            end = token.end
    return end


def _if_in_place(site: ErrorSite, section: str, edits: tuple[Edit, ...]) -> tuple[Edit, ...]:
    """After a function, or beside another of its kind, the section would be misplaced in its turn."""
    earlier = site.data[: site.first.start]
    has_function = re.search(rb"\)\s*\w+\s*\{", earlier)
    return () if has_function or re.search(rb"\b%b\s*\{" % section.encode(), site.data) else edits


def _moved(site: ErrorSite, section: str, end: int, in_place: tuple[Edit, ...]) -> tuple[Edit, ...]:
    """Takes the declarations to the top of their function. A first value stays, as an assignment."""
    start = site.first.start
    if next(_body(site), site.first).start == start:
        following = next(site.tokens_from(end, end + _REACH), None)
        if not following or following.text != section:
            return in_place
    declarations: list[str] = []
    removals: list[Edit] = []
    tokens = list(site.tokens_from(start, end))
    while tokens:
        length = [each.text for each in tokens].index(";") + 1
        own, tokens = tokens[:length], tokens[length:]
        text = site.text(own[0].start, own[-1].end)
        if _WITHOUT_VALUE.fullmatch(text):
            declarations.append(text)
            removals.append(Edit(own[0].start, own[-1].end, ""))
        elif _WITH_ONE_VALUE.fullmatch(text):
            declarations.append(f"{own[0].text} {own[1].text};")
            removals.append(Edit(own[0].start, own[1].start, ""))
        else:
            return ()
    added = declaring(site, " ".join(declarations))
    return tuple(sorted((*added, *removals))) if added else ()


def declaring(site: ErrorSite, declarations: str) -> tuple[Edit, ...]:
    """Adds these to the section of the function that the error is in, unless it has one of their names."""
    if site.words.habits.sections is None or not site.open_blocks:
        return ()
    section = site.words.habits.sections[1]
    body = list(_body(site))
    words = [each.text for each in body]
    if section not in words:
        at = body[0].start if body else site.first.start
        gap = site.draft.newline() + site.draft.indentation(at)
        return (Edit(at, at, f"{section} {{ {declarations} }}{gap}"),)
    first = words.index(section) + 1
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
    """The first tokens of the function that the error is in."""
    start = site.stack[site.open_blocks[0]].start + 1
    depth = 1
    for token in site.tokens_from(start, start + _REACH):
        depth += (token.text == "{") - (token.text == "}")
        if depth == 0:
            return
        yield token

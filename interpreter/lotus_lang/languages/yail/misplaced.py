"""Proposes the right section for declarations and structs that stand outside it, or in another."""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.languages.yail import sections
from lotus_lang.languages.yail.declarations import at_top, through_closer
from lotus_lang.languages.yail.hoisting import FunctionBody
from lotus_lang.parsing.recovery import costs, states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.differences import differences
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import syntax

_REACH = 2000
# A declaration has at least this many tokens, and a section with anything in it has more.
_SHORTEST = 3
_SECTIONS = (*sections.ORDER, "local")
_AFTER_NAME = ("=", ",", ";", "[")


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    first = site.first
    if first.kind != "word":
        return
    tokens = list(site.tokens_from(first.start, first.start + _REACH))
    second = tokens[1].text if len(tokens) > 1 else ""
    around = _section_around(site)
    if first.text in _SECTIONS and second == "{":
        yield from _section(site, through_closer(tokens), around)
    elif first.text == "const" and around != "structs":
        yield from _constants(site, tokens, around)
    elif site.is_name(first) and (first.text == "struct" or (second == "{" and around != "structs")):
        yield from _struct(site, tokens, around)
    elif around == "structs" and len(site.open_blocks) == 1:
        yield from _variables_in_structs(site, tokens)
    elif around is None:
        yield from _outside_sections(site, tokens)


def indented_section(site: ErrorSite) -> Candidate | None:
    """Finds a section that was meant to be inside a block. One further out may follow an unclosed block."""
    if site.first.text not in sections.ORDER or not site.open_blocks:
        return None
    header = site.header_start(site.open_blocks[0])
    is_indented = site.draft.depth(site.first.start) > site.draft.depth(header)
    return next(candidates(site), None) if is_indented else None


def function_body(site: ErrorSite, here: int) -> FunctionBody:
    return FunctionBody(site.data, site.stack[site.open_blocks[0]].start, here)


def _section_around(site: ErrorSite) -> str | None:
    words = (site.stack[index - 1].symbol for index in reversed(site.open_blocks) if index)
    return next((word for word in words if word in _SECTIONS), None)


def _length(site: ErrorSite, tokens: list[RoughToken]) -> int:
    """Counts the tokens of the declaration that these start with. It may have a slip, or lack its `;`."""
    if len(tokens) < _SHORTEST or not site.is_name(tokens[1]) or tokens[1].starts_line:
        return 0
    is_primitive = tokens[0].text in site.language.type_names
    if not is_primitive and not site.is_name(tokens[0]):
        return 0
    if tokens[2].text not in _AFTER_NAME and not (is_primitive and tokens[2].starts_line):
        return 0
    for count, (token, is_outside) in enumerate(at_top(tokens)):
        is_over = count > 1 and is_outside and token.starts_line and tokens[count - 1].text not in ("=", ",")
        if token.text == ";" or is_over:
            length = count + (token.text == ";")
            return length if is_primitive or _parses(site, tokens[0].start, tokens[length - 1].end) else 0
    return 0


def _run(site: ErrorSite, tokens: list[RoughToken]) -> list[RoughToken]:
    """Takes the declarations that these tokens start with."""
    count = 0
    while length := _length(site, tokens[count:]):
        count += length
    return tokens[:count]


def _parses(site: ErrorSite, start: int, end: int, section: str = "global") -> bool:
    return states.after(site.words, b"", f"{section} {{ {site.text(start, end)}\n}}") is not None


def _outside_sections(site: ErrorSite, tokens: list[RoughToken]) -> Iterator[Candidate]:
    run = _run(site, tokens)
    if not run:
        return
    start, end = run[0].start, run[-1].end
    section = "local" if site.open_blocks else "global"
    edits = (Edit(start, start, f"{section} {{ "), Edit(end, end, " }"))
    is_guess = False
    if site.open_blocks:
        fix, is_guess = _to_local(site, start, end, edits)
    else:
        fix = sections.moved(site, section, site.text(start, end), start, end)
    is_enclosed = len(fix) == 1 or fix == edits
    title = syntax("fix-enclose", open=f"{section} {{", close="}") if is_enclosed else _move_to(section)
    yield Candidate(
        costs.DECLARATION_OUTSIDE_SECTION,
        edits,
        syntax("needs-section", section=section),
        run[0].span,
        title=title if fix else None,
        fix=edits if is_enclosed else fix,
        is_fix_a_guess=is_guess,
        settles=not _parses(site, start, end),
    )


def _to_local(
    site: ErrorSite, start: int, end: int, in_place: tuple[Edit, ...]
) -> tuple[tuple[Edit, ...], bool]:
    body = function_body(site, start)
    if body.is_at_top:
        following = list(site.tokens_from(end, end + _REACH))
        if [token.text for token in following[:2]] != ["local", "{"]:
            return in_place, False
        return (
            Edit(start, end, ""),
            Edit(following[1].end, following[1].end, f" {site.text(start, end)}"),
        ), False
    hoisted = body.hoisted(start, end, end) if _parses(site, start, end) else None
    return hoisted or ((), False)


def _move_to(section: str) -> Message:
    return message("foreign.fix-move-into", section=section)


def _moving(site: ErrorSite, said: Message, section: str, text: str, whole: list[RoughToken]) -> Candidate:
    """Drops the tokens, so that their names are not called undefined anywhere, and moves them in the fix."""
    start, end = whole[0].start, whole[-1].end
    fix = sections.moved(site, section, text, start, end)
    # At the top of the file, the analysis can read them where they are.
    patch = " " if site.open_blocks else f"{section} {{ {text} }}"
    edits = (
        (Edit(start, end, patch),)
        if site.open_blocks
        else tuple(differences(site.text(start, end), patch, start))
    )
    title = _move_to(section) if fix else None
    return Candidate(costs.WRONG_SECTION, edits, said, whole[0].span, title=title, fix=fix)


def _section(site: ErrorSite, tokens: list[RoughToken], around: str | None) -> Iterator[Candidate]:
    """Moves a whole section out of a function or another section, or makes a `local` outside them global."""
    if len(tokens) <= _SHORTEST:
        return
    word, _, *inside, _ = tokens
    text = site.text(inside[0].start, inside[-1].end)
    if word.text == "local" and not site.open_blocks:
        said = message("foreign.local-outside-function")
        yield _moving(site, said, "global", text, tokens)._replace(is_fix_a_guess=True)
    elif word.text != "local" and site.open_blocks and word.text != around:
        said = message("foreign.section-inside", section=word.text)
        yield _moving(site, said, word.text, text, tokens)._replace(cost=costs.FALLBACK_HABIT)


def _constants(site: ErrorSite, tokens: list[RoughToken], around: str | None) -> Iterator[Candidate]:
    """Moves `const int most = 9;`, and those like it after it."""
    count, texts = 0, []
    while count < len(tokens) and tokens[count].text == "const":
        length = _length(site, tokens[count + 1 :])
        if not length or tokens[count + 1].starts_line:
            break
        texts.append(site.text(tokens[count + 1].start, tokens[count + length].end))
        count += length + 1
    if texts and around != "const":
        yield _moving(site, message("foreign.constant-outside"), "const", " ".join(texts), tokens[:count])


def _struct(site: ErrorSite, tokens: list[RoughToken], around: str | None) -> Iterator[Candidate]:
    whole = through_closer(tokens)
    definition = whole[1:] if tokens[0].text == "struct" else whole
    if len(definition) <= _SHORTEST or definition[1].text != "{":
        return
    text = site.text(definition[0].start, whole[-1].end) + ";"
    if states.after(site.words, b"", f"structs {{ {text} }}") is None:
        return
    is_ended = len(tokens) > len(whole) and tokens[len(whole)].text == ";"
    said = syntax("struct", language=site.language.title)
    if around == "structs":
        keyword = tokens[0]._replace(end=definition[0].start)
        yield site.replacing(costs.WRONG_SECTION, keyword, "", said)._replace(span=tokens[0].span)
    elif is_ended or definition is not whole:
        yield _moving(site, said, "structs", text, tokens[: len(whole) + is_ended])


def _variables_in_structs(site: ErrorSite, tokens: list[RoughToken]) -> Iterator[Candidate]:
    run = _run(site, tokens)
    if run:
        text = site.text(run[0].start, run[-1].end)
        found = _moving(site, message("foreign.variables-in-structs"), "global", text, run)
        # With no struct before them, they may be the fields of one whose name is missing.
        is_first = site.stack[site.open_blocks[0]].start + 1 >= len(site.data[: run[0].start].rstrip())
        yield found._replace(
            is_fix_a_guess=is_first, hint=message("foreign.fields-need-struct") if is_first else None
        )

"""Translates a program's frame: `algoritmo`, `var` with its declarations, `inicio` and `fimalgoritmo`."""

import re
from typing import NamedTuple

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery.constructs import reading, words
from lotus_lang.parsing.recovery.constructs.cursor import Cursor, folded
from lotus_lang.parsing.recovery.constructs.translation import GAP, Translation, forms, removing
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown

# In VisuAlg these hold text of any length.
_TEXT_TYPES = ("caractere", "caracter", "literal")


class _Declaration(NamedTuple):
    names: list[RoughToken]
    # This is the language's own type, where it has one that means the same.
    type: str | None
    end: int


def translation(site: ErrorSite, cursor: Cursor) -> Translation | None:
    first = cursor.peek()
    title = _title(cursor)
    variables, declarations = _variables(site, cursor)
    if not cursor.is_at_opener() or cursor.peek().text == "{":
        return None
    opener = cursor.take()
    closer = reading.program_closer(cursor)
    if closer is None or not (
        title or declarations or folded(closer).rstrip(";.") not in ("fim", "end", "@e")
    ):
        return None

    own, language = forms(site), site.language
    heading = variables or opener
    edits = [Edit(title.start, title.start, f"{language.comment} ")] if title else []
    section_start, section_end = own.variables if declarations else ("", "")
    edits.append(_instead(site, heading, f"{own.program[0]} {section_start}".strip()))
    if variables:
        edits.append(_instead(site, opener, section_end))
    edits.append(_instead(site, closer, own.program[1]))

    shape = (first, opener, closer) if first.start < opener.start else (opener, closer)
    found = shown(f" {GAP} ".join(token.text.rstrip(";.") for token in shape))
    right = f"{own.program[0]} {GAP} {language.block_close}"
    if own.program[0]:
        said = message("foreign.program", language=language.title, found=found, right=right)
    else:
        said = message("foreign.no-frame", language=language.title, found=found)
    fix_title = message("foreign.fix-program", language=language.title)
    return _with_declarations(site, Translation(tuple(edits), said, first, fix_title), declarations)


def variables_alone(site: ErrorSite, cursor: Cursor) -> Translation | None:
    """Translates a `var` line and the declarations below it, where the frame is the language's own."""
    is_heading = cursor.peek(1).starts_line or cursor.peek(1).text == ":"
    variables, declarations = _variables(site, cursor)
    section_start, section_end = forms(site).variables
    if not (variables and is_heading and declarations) or (section_start and not site.open_blocks):
        return None
    end, language = declarations[-1].end, site.language.title
    edits = (
        _instead(site, variables, section_start),
        *([Edit(end, end, f" {section_end}")] if section_end else []),
    )
    said = message("foreign.no-variables-heading", language=language, found=shown(variables.text))
    title = message("foreign.fix-declarations", language=language)
    return _with_declarations(site, Translation(edits, said, variables, title), declarations)


def _with_declarations(site: ErrorSite, frame: Translation, declarations: list[_Declaration]) -> Translation:
    """Adds the declarations' edits. There is no fix if one of them has a type that the language lacks."""
    typed = [declaration for declaration in declarations if declaration.type is not None]
    example = forms(site).declaration(typed[0].type or "", [typed[0].names[0].text]) if typed else ""
    return frame._replace(
        edits=(
            *frame.edits,
            *(edit for declaration in declarations for edit in _declared(site, declaration)),
        ),
        title=frame.title if typed == declarations else None,
        hint=message("foreign.declare-like", example=example) if example else None,
    )


def _variables(site: ErrorSite, cursor: Cursor) -> tuple[RoughToken | None, list[_Declaration]]:
    variables = cursor.take(1 + (cursor.peek(1).text == ":")) if cursor.is_at(words.VARIABLES) else None
    declarations = []
    while variables and (declaration := _declaration(site, cursor)):
        declarations.append(declaration)
    return variables, declarations


def _instead(site: ErrorSite, token: RoughToken, text: str) -> Edit:
    return site.edit(*token.span, text) if text else removing(site, *token.span)


def _title(cursor: Cursor) -> RoughToken | None:
    """Reads the line that names the program. It becomes a comment, so nothing else may be on it."""
    if not cursor.is_at(words.PROGRAM):
        return None
    length = 1
    while not cursor.peek(length).starts_line and not cursor.is_at_opener(length):
        length += 1
    return cursor.take(length) if cursor.peek(length).starts_line else None


def _declaration(site: ErrorSite, cursor: Cursor) -> _Declaration | None:
    """Reads `a, b: inteiro`, with any `;`."""
    length = 1
    while cursor.peek(length).text == ",":
        length += 2
    names = [cursor.peek(ahead) for ahead in range(0, length, 2)]
    if cursor.peek(length).text != ":" or any(name.kind != "word" for name in names):
        return None
    cursor.take(length + 1)
    start = cursor.position
    while not cursor.peek().starts_line and cursor.peek().text != ";" and not cursor.is_at_opener():
        cursor.take()
    written = " ".join(map(folded, cursor.since(start)))
    cursor.take_if(";")
    if not site.language.type_names:
        return _Declaration(names, "" if re.fullmatch(r"\w+", written) else None, cursor.last.end)
    return _Declaration(
        names, site.words.own_type("string" if written in _TEXT_TYPES else written), cursor.last.end
    )


def _declared(site: ErrorSite, declaration: _Declaration) -> list[Edit]:
    """Writes the declaration around its names, which stay in their places. One with no type is dropped."""
    names = declaration.names
    if declaration.type is None:
        return [Edit(names[0].start, declaration.end, "")]
    pieces = forms(site).declaration(declaration.type, ["{}"] * len(names)).split("{}")
    starts, ends = (
        [names[0].start, *(name.end for name in names)],
        [*(name.start for name in names), declaration.end],
    )
    return [Edit(*gap) for gap in zip(starts, ends, pieces, strict=True)]

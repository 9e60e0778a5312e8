"""Translates `se … entao … senao … fimse` and `enquanto … faca … fimenquanto`, in any language's words."""

from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery.constructs import conditions
from lotus_lang.parsing.recovery.constructs.shapes import Branch, Construct
from lotus_lang.parsing.recovery.constructs.translation import (
    GAP,
    Translation,
    change_to,
    forms,
    outline,
    quoted,
    removing,
    replacing,
)
from lotus_lang.parsing.recovery.constructs.words import Kind
from lotus_lang.parsing.recovery.site import ErrorSite


def translation(site: ErrorSite, construct: Construct) -> Translation:
    own, language, branches = forms(site), site.language, construct.branches
    first = branches[0]
    form = own.while_ if construct.kind is Kind.WHILE else own.test(has_else=len(branches) > 1)
    edits = [*_header(site, first, form), *opening(site, first)]
    closers = 1
    for before, branch in pairwise(branches):
        edits += _between(site, before, branch)
        later = own.else_
        if branch.header.tokens:
            later = own.else_if or f"{own.else_} {language.block_open} {own.test(branch is not branches[-1])}"
            closers += not own.else_if
        edits += [*_header(site, branch, later), *opening(site, branch)]
    edits += ending(site, construct, " ".join([language.block_close] * closers))

    tokens = first.header.tokens
    condition = conditions.translated(
        site, tokens[1:-1] or tokens if conditions.is_enclosed(tokens) else tokens
    )
    right = with_body(site, form.replace("{}", condition))
    if len(branches) > 1:
        right += f" {own.else_} {language.block_open} {GAP} {language.block_close}"
    said = message("foreign.construct", language=language.title, found=outline(construct), right=right)
    is_unclear = any(conditions.may_group_otherwise(branch.header.tokens) for branch in branches)
    blamed = first.header.keyword
    if first.header.mark and blamed.text in site.words.reserved:
        blamed = first.header.mark
    return Translation(
        tuple(edits), said, blamed, change_to(right), is_guess=is_unclear or construct.is_end_a_guess
    )


def with_body(site: ErrorSite, header: str, last_statement: str = "") -> str:
    parts = (quoted(header), site.language.block_open, GAP, last_statement, site.language.block_close)
    return " ".join(filter(None, parts))


def _header(site: ErrorSite, branch: Branch, form: str) -> Iterator[Edit]:
    """Puts the form's words around the condition, which stays where it is."""
    keyword, tokens, _ = branch.header
    if not tokens:
        yield from replacing(site, keyword.start, branch.header.end, form)
        return
    before, after = form.split("{}")
    if before.endswith("(") and conditions.is_enclosed(tokens):
        before, after = before.removesuffix("("), after.removeprefix(")")
    if before.endswith("("):
        yield from replacing(site, keyword.start, keyword.end, before.removesuffix(" ("))
        gap = "" if keyword.end < tokens[0].start else " "
        yield Edit(tokens[0].start, tokens[0].start, gap + "(")
    else:
        yield from replacing(site, keyword.start, keyword.end, before.rstrip())
    yield from conditions.own_operators(site, tokens)
    yield from after_header(site, branch, after)


def after_header(site: ErrorSite, branch: Branch, text: str) -> Iterator[Edit]:
    """Ends the header with some text, in place of its mark."""
    end, mark = branch.header.tokens[-1].end, branch.header.mark
    if mark and mark.text == text.strip():
        return
    if text:
        yield Edit(end, end, text)
    if mark:
        yield removing(site, mark.start, mark.end)


def opening(site: ErrorSite, branch: Branch) -> Iterator[Edit]:
    opener, end = site.language.block_open, branch.header.end
    if branch.opener is None:
        yield Edit(end, end, f" {opener} " if site.data[end : end + 1].strip() else f" {opener}")
    elif branch.opener.text not in site.words.openers:
        yield site.edit(*branch.opener.span, opener)


def _between(site: ErrorSite, before: Branch, branch: Branch) -> Iterator[Edit]:
    closer, start = site.language.block_close, branch.header.keyword.start
    if before.closer is None:
        yield site.edit(start, start, f"{closer} ")
    elif before.closer.text not in site.words.closers:
        yield site.edit(*before.closer.span, closer)


def ending(site: ErrorSite, construct: Construct, text: str) -> Iterator[Edit]:
    last = construct.branches[-1]
    if last.closer is None:
        header = construct.branches[0].header.keyword.start
        yield site.closing(header, last.end, text, on_own_line=site.draft.line_end(header) < last.end)
    elif last.closer.text not in site.words.closers or text != site.language.block_close:
        yield site.edit(*last.closer.span, text)

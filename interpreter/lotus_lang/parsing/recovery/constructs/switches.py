"""Translates `switch` and `escolha` into a chain of tests."""

import re
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery import foreign_words
from lotus_lang.parsing.recovery.constructs import branches, conditions
from lotus_lang.parsing.recovery.constructs.cursor import folded
from lotus_lang.parsing.recovery.constructs.shapes import Branch, Construct, Header
from lotus_lang.parsing.recovery.constructs.translation import GAP, Translation, change_to, forms, removing
from lotus_lang.parsing.recovery.patterns import NAME, PLACE, has_call
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import shown

_VALUE = rf"""(?:[-~]?\d+(?:\.\d+)?|"[^"]*"|'[^']*'|{NAME})"""
_VALUES = re.compile(rf"{_VALUE}(?:\s*,\s*{_VALUE})*")
_ARITHMETIC = re.compile(r"[\w\s.+*/%()\[\]-]+")


def translation(site: ErrorSite, construct: Construct, ending: Header) -> Translation:
    head, *cases = construct.branches
    own, keyword = forms(site), head.header.keyword
    tokens = head.header.tokens
    if conditions.is_enclosed(tokens) and len(tokens) > len("()"):
        tokens = tokens[1:-1]
    subject = site.text(tokens[0].start, tokens[-1].end)
    falls_through = _may_fall_through(head, cases)
    groups = _grouped(cases, joins_empty=falls_through)
    tests = [_test(site, subject, group) for group in groups]

    # The subject is checked once, in a test of its own with an empty block.
    before, after = own.test(has_else=False).split("{}")
    empty_block = f"{site.language.block_open} {site.language.block_close}"
    unknown = [
        "" if test == "" and group is groups[-1] and len(groups) > 1 else "_"
        for test, group in zip(tests, groups, strict=True)
    ]
    patch = (
        Edit(keyword.start, tokens[0].start, f"{before}("),
        Edit(tokens[-1].end, head.start, f") == _{after} {empty_block} "),
        *_chain(site, groups, unknown, ending),
        *(Edit(*jump.span, " ") for jump in construct.breaks),
    )
    first = own.test(has_else=len(groups) > 1).replace("{}", tests[0] or GAP)
    right = branches.with_body(site, first)
    if len(groups) > 1:
        right += f" {own.else_} {GAP}"
    said = message("foreign.switch", language=site.language.title, found=shown(keyword.text), right=right)

    runs_on = falls_through and not all(group[-1].exit or group[-1].returns for group in groups[:-1])
    known = [test for test in tests if test is not None]
    is_plain = _ARITHMETIC.fullmatch(subject) and not has_call(subject)
    if (
        runs_on
        or construct.breaks
        or not is_plain
        or len(known) < len(tests)
        or "" in (known[0], *known[:-1])
    ):
        return Translation(patch, said, keyword)
    start = cases[0].header.keyword.start
    if site.data[head.start : start].strip():
        # A comment follows the header.
        header = Edit(keyword.start, head.start, "")
    else:
        header = Edit(keyword.start, start, "")
    return Translation(patch, said, keyword, change_to(right), (header, *_chain(site, groups, known, ending)))


def _may_fall_through(head: Branch, cases: list[Branch]) -> bool:
    """In C and Portugol Studio a case runs on into the next. In VisuAlg, Pascal and Basic it does not."""
    is_c = folded(head.header.keyword) == "switch" or head.opener is not None
    return is_c or any(case.exit for case in cases)


def _grouped(cases: list[Branch], *, joins_empty: bool) -> list[list[Branch]]:
    """Puts together the cases that share a body."""
    groups: list[list[Branch]] = []
    for case in cases:
        if joins_empty and groups and groups[-1][-1].end == groups[-1][-1].header.end:
            groups[-1].append(case)
        else:
            groups.append([case])
    return groups


def _test(site: ErrorSite, subject: str, group: list[Branch]) -> str | None:
    """Writes the condition for a body: empty for the default, and None where that cannot be done."""
    labels = [case.header.tokens for case in group]
    if not all(labels):
        return ""
    listed = ", ".join(site.text(tokens[0].start, tokens[-1].end) for tokens in labels)
    if not _VALUES.fullmatch(listed):
        return None
    subject = subject if re.fullmatch(PLACE, subject) else f"({subject})"
    tests = [f"{subject} == {forms(site).signed(value)}" for value in re.findall(_VALUE, listed)]
    either = site.words.meant_by(foreign_words.OR[0])
    if len(tests) > 1 and not either:
        return None
    return f" {either[0]} ".join(tests) if either else tests[0]


def _chain(site: ErrorSite, groups: list[list[Branch]], tests: list[str], ending: Header) -> Iterator[Edit]:
    own, opener, closer = forms(site), site.language.block_open, site.language.block_close
    closers = 1
    for group, test in zip(groups, tests, strict=True):
        header = own.test(has_else=group is not groups[-1])
        if group is not groups[0]:
            closers += bool(test) and not own.else_if
            later = own.else_if or f"{own.else_} {opener} {header}"
            header = f"{closer} {later if test else own.else_}"
        first, last = group[0], group[-1]
        text = f"{header.replace('{}', test)} {opener}"
        touches_body = site.data[last.start : last.start + 1].strip()
        yield site.edit(first.header.keyword.start, last.start, text + " " * bool(touches_body))
        yield from (removing(site, *token.span) for token in (last.exit, last.closer) if token)
    yield site.edit(*ending.keyword.span, " ".join([closer] * closers))

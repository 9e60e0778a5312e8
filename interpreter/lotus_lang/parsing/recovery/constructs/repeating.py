"""Translates `repita … ate` and `do … while`, whose body runs once before the first test."""

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.constructs import branches, conditions, words
from lotus_lang.parsing.recovery.constructs.cursor import folded
from lotus_lang.parsing.recovery.constructs.shapes import Construct, Header
from lotus_lang.parsing.recovery.constructs.translation import Translation, forms, outline
from lotus_lang.parsing.recovery.site import ErrorSite

_OPPOSITES = {"=": "!=", "==": "!=", "<>": "==", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_ARITHMETIC = ("+", "-", "*", "/", "%", "(", ")", "[", "]", ".", ",")


def translation(site: ErrorSite, construct: Construct, test: Header) -> Translation:
    (branch,) = construct.branches
    language, keyword = site.language, branch.header.keyword
    header = forms(site).while_.replace("{}", _condition_to_go_on(site, test))
    right = branches.with_body(site, header)
    said = message("foreign.test-comes-first", language=language.title, found=outline(construct), right=right)

    # The body is read as that of a loop, and the test as the condition of an empty one after it.
    before, after = forms(site).while_.split("{}")
    opener, closer = language.block_open, language.block_close
    ending_start = (branch.closer or test.keyword).start
    patch = (
        Edit(keyword.start, branch.start, f"{before}_{after} {opener} "),
        Edit(
            ending_start, test.tokens[0].start, f" {closer} {site.words.habits.stand_in_header.split('_')[0]}"
        ),
        *conditions.own_operators(site, test.tokens),
        Edit(test.tokens[-1].end, test.end, f"{after} {opener} {closer} "),
        *(Edit(*jump.span, " ") for jump in construct.breaks),
    )
    if construct.breaks or not _may_be_copied(site, branch.start, ending_start):
        return Translation(patch, said, keyword, hint=message("foreign.first-pass"))
    gap = site.draft.newline() + site.draft.indentation(keyword.start)
    fix = (
        Edit(
            keyword.start,
            branch.start,
            f"{_first_pass(site, keyword.start, branch.start, ending_start)}{gap}{header} {opener}",
        ),
        site.edit(ending_start, test.end, closer),
    )
    is_guess = conditions.may_group_otherwise(test.tokens)
    return Translation(
        patch,
        said,
        keyword,
        message("foreign.fix-repeat", right=right),
        fix,
        message("foreign.first-pass"),
        is_guess,
    )


def _condition_to_go_on(site: ErrorSite, test: Header) -> str:
    tokens = test.tokens
    if conditions.is_enclosed(tokens) and len(tokens) > len("()"):
        tokens = tokens[1:-1]
    condition = conditions.translated(site, tokens)
    if folded(test.keyword).split()[0] not in words.UNTIL:
        return condition
    signs = [
        at for at, token in enumerate(tokens) if token.kind == "symbol" and token.text not in _ARITHMETIC
    ]
    if len(signs) == 1 and 0 < (at := signs[0]) < len(tokens) - 1 and tokens[at].text in _OPPOSITES:
        left, right = tokens[:at], tokens[at + 1 :]
        if conditions.is_balanced(left) and not any(map(conditions.is_logic, tokens)):
            sides = (conditions.translated(site, side) for side in (left, right))
            return f" {_OPPOSITES[tokens[at].text]} ".join(sides)
    return forms(site).negation.replace("{}", condition)


def _may_be_copied(site: ErrorSite, start: int, end: int) -> bool:
    """Says whether the body has no mistake, declaration or `continue`, which a copy would repeat."""
    awkward = (*site.words.declarers, *site.words.habits.sections, "continue")
    if any(token.text in awkward for token in site.tokens_from(start, end)):
        return False
    state = site.draft.before(site.first.start).state
    block = f" {site.words.habits.stand_in_header} {site.language.block_open} {site.text(start, end)}"
    return states.after(site.words, state, f"{block}\n{site.language.block_close}") is not None


def _first_pass(site: ErrorSite, header: int, start: int, end: int) -> str:
    """Copies the body, indented as far as the loop's first line."""
    lines = site.text(start, end).strip().splitlines(keepends=True)
    inner = site.draft.indentation(end - len(site.data[start:end].lstrip()))
    outer = site.draft.indentation(header)
    return "".join(
        outer + line.removeprefix(inner) if at and line.startswith(inner) else line
        for at, line in enumerate(lines)
    )

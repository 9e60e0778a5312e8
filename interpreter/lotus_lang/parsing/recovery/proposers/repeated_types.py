"""Proposes to remove types that were copied from a declaration to where its name is used."""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, apply_edits, message
from lotus_lang.parsing.recovery import costs, foreign_words, states, usage
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_str
from lotus_lang.parsing.recovery.punctuation import closing
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, titled


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    if site.whole_statement and site.is_among_statements:
        yield from _type_around_call(site, site.whole_statement)
    yield from _repeated_types(site, site.whole_statement)


def _is_type(site: ErrorSite, word: RoughToken) -> bool:
    if word.kind != "word":
        return False
    if not site.is_name(word):
        return word.text in site.language.type_names
    # Elsewhere in the text `real` or `long` may be a variable, with a comma missing after it.
    is_foreign = word.text.lower() in foreign_words.TYPES
    return usage.is_struct(site, word) or (is_foreign and not usage.is_variable(site, word))


def _without(site: ErrorSite, tokens: list[RoughToken], edits: list[Edit]) -> str:
    start = tokens[0].start
    kept = apply_edits(site.data[start : tokens[-1].end], [edit.moved(-start) for edit in edits])
    return shown(to_str(kept))


def _repeated_types(site: ErrorSite, tokens: list[RoughToken]) -> Iterator[Candidate]:
    """Removes the types before the values of a statement, as in `f(int a, int b)`."""
    if not tokens or tokens[0].text in site.words.meant_by("for"):
        return
    # This is a function's header, below a block that was not closed.
    if site.is_name(tokens[0]) and tokens[-1].text in site.words.openers:
        return
    typed = [
        index
        for index in range(1, len(tokens) - 1)
        if tokens[index + 1].end > site.failure
        and _is_value(site, tokens[index + 1])
        and _is_type(site, tokens[index])
    ]
    if not typed or tokens[typed[0]] not in site.last_two or tokens[typed[0]].starts_line:
        return
    first = tokens[typed[0]]
    is_argument = _starts_argument(site, tokens, typed[0])
    if states.ANY_VALUE not in site.expected_before(first) and not is_argument:
        return
    edits = [edit for index in typed for edit in _declaring_parts(site, tokens, index)]
    right = _without(site, _the_call(site, tokens, edits), edits).removesuffix(site.language.statement_end)
    if is_argument:
        said = message("slips.type-in-call", found=first.text, right=right)
    else:
        said = message("slips.type-before-value", found=first.text, value=shown(tokens[typed[0] + 1].text))
    title = titled("remove", first.text) if len(edits) == 1 else message("slips.fix-remove-types")
    # Outside a call it may be an attempt at a conversion.
    is_call = is_argument or usage.is_function(site, tokens[typed[0] + 1])
    yield Candidate(
        costs.REPEATED_TYPE, tuple(edits), said, first.span, title=title, is_fix_a_guess=not is_call
    )


def _the_call(site: ErrorSite, tokens: list[RoughToken], edits: list[Edit]) -> list[RoughToken]:
    """Narrows a statement to the call that is open at the error, if all the edits are in it."""
    starts = [token.start for token in tokens]
    if site.open_brackets and site.open_brackets[-1].start in starts[1:]:
        opening = starts.index(site.open_brackets[-1].start)
        close = closing([token.text for token in tokens], opening)
        if close and edits[-1].end <= tokens[close].start:
            return tokens[opening - 1 : close + 1]
    return tokens


def _is_value(site: ErrorSite, token: RoughToken) -> bool:
    is_literal = token.kind in ("number", "string") or token.text in site.language.literals
    return (is_literal or site.is_name(token)) and not token.starts_line


def _starts_argument(site: ErrorSite, tokens: list[RoughToken], index: int) -> bool:
    words, before = site.words, tokens[index - 1].text
    if not site.open_brackets:
        is_call = tokens[0].text not in ("", *words.meant_by("function")) and not site.is_name(tokens[0])
        return is_call and before in (",", "<-") and states.ANY_VALUE in site.expected_before(tokens[index])
    if not site.is_among_statements:
        return False
    callee = next((token for token in reversed(tokens) if token.start < site.open_brackets[-1].start), None)
    if callee is None or before not in ("(", ","):
        return False
    return site.is_name(callee) or states.ANY_VALUE not in site.expected_before(tokens[index])


def _declaring_parts(site: ErrorSite, tokens: list[RoughToken], index: int) -> Iterator[Edit]:
    """Removes a type, and the brackets after its name if they were copied from the declaration too."""
    kind, name, *rest = tokens[index:]
    yield Edit(kind.start, name.start, "")
    texts = [token.text for token in rest]
    if texts[:1] == ["["] and (close := closing(texts, 0)):
        alike = (use for use in usage.uses(site, kind.text, name.text) if use.is_before(*texts[: close + 1]))
        if close == 1 or any(use.start != kind.start for use in alike):
            yield Edit(name.end, rest[close].end, "")


def _type_around_call(site: ErrorSite, tokens: list[RoughToken]) -> Iterator[Candidate]:
    """Removes what a call has kept of its function's header, as in `Void menu();`."""
    texts = [token.text for token in tokens]
    opening = texts.index("(") if "(" in texts else 0
    close = closing(texts, opening) if opening else None
    is_one_line = not any(token.starts_line for token in tokens[1:])
    if close is None or texts[-1] != site.language.statement_end or not is_one_line:
        return
    name, extra = tokens[opening - 1], [*tokens[: opening - 1], *tokens[close + 1 : -1]]
    keywords = (*site.words.meant_by("function"), "void")
    if not extra or not all(word.text in keywords or _is_type(site, word) for word in extra):
        return
    if site.is_name(name) and usage.is_function(site, name):
        inside = range(opening + 1, close - 1)
        typed = (
            index for index in inside if _is_value(site, tokens[index + 1]) and _is_type(site, tokens[index])
        )
        cuts = [
            Edit(tokens[0].start, name.start, ""),
            *(edit for index in typed for edit in _declaring_parts(site, tokens, index)),
            Edit(tokens[close].end, tokens[-1].start, ""),
        ]
        edits = [edit for edit in cuts if edit.start < edit.end]
        right = _without(site, tokens, edits)
        said = message("slips.header-as-call", name=name.text, found=extra[0].text, right=right)
        yield Candidate(
            costs.REPEATED_TYPE, tuple(edits), said, extra[0].span, title=titled("replace", right)
        )

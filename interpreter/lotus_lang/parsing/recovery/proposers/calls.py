"""Proposes repairs for a name that is used with the wrong brackets, or with none."""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.parsing.recovery import costs, states, usage
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.punctuation import closing
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, titled


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    if site.is_among_statements:
        yield from _bare_name(site, site.first)
    if "[" in site.words.symbols:
        yield from _empty_brackets(site)
        yield from _round_index(site, site.whole_statement)


def _empty_brackets(site: ErrorSite) -> Iterator[Candidate]:
    """Removes the `[]` after an argument."""
    texts = [token.text for token in (*site.statement[-3:], *site.ahead[:2])]
    match texts:
        case ["(" | ",", _, "[", "]", "," | ")"] if site.is_name(name := site.statement[-2]):
            said = message("slips.empty-brackets", name=site.quoted(name))
            span = (site.statement[-1].start, site.token.end)
            yield Candidate(
                costs.EMPTY_BRACKETS, (Edit(*span, ""),), said, span, title=titled("remove", "[]")
            )


def _bare_name(site: ErrorSite, name: RoughToken) -> Iterator[Candidate]:
    """Explains a statement that is only a name."""
    language, following = site.language, site.following(name)
    is_ended = following is not None and following.text == language.statement_end
    if not site.is_name(name) or not (is_ended or (name.starts_line and site.ends_line(name))):
        return
    if site.words.first_type_in(site.expected_before(name)) and site.words.habits.declarations_stand_apart:
        return
    defined, ending = usage.definition(site, name), "" if is_ended else language.statement_end
    if (not defined and name.text not in site.words.habits.calls) or _is_result(site, defined):
        before = next((token for token in reversed(site.behind) if token.start < name.start), name)
        # After a `;` that a repair put in mid-line, the name is likelier to be part of that statement.
        if following and is_ended and (name.starts_line or site.is_written(before)):
            said = message("slips.name-alone", name=site.quoted(name), sign=language.assignment_sign)
            edits = (Edit(name.start, following.end, " "),)
            cost = costs.VARIABLE_ALONE if usage.others(site, name) else costs.UNKNOWN_NAME_ALONE
            yield Candidate(cost, edits, said, name.span)
        return
    has_parentheses = bool(site.words.habits.stand_in_function)
    mark = "exec " if site.dialect == "original" else "!"
    bare = f"{name.text}()" if has_parentheses else mark + name.text
    takes_nothing = defined and (
        defined.is_before("(", ")") or defined.after[:2] in ([":"], [":", language.block_open])
    )
    dropped = (Edit(name.start, following.end if following and is_ended else name.end, " "),)
    if takes_nothing:
        right = bare + language.statement_end
        said = message("slips.not-called", name=name.text, right=right)
        fix = (Edit(*name.span, bare + ending),)
        yield Candidate(
            costs.FUNCTION_ALONE, dropped, said, name.span, title=titled("replace", right), fix=fix
        )
    else:
        right = f"{name.text}(…)" if has_parentheses else f"{bare} {language.assignment_sign} …"
        said = message("slips.not-called-with-values", name=name.text, right=right + language.statement_end)
        yield Candidate(costs.FUNCTION_ALONE, dropped, said, name.span)


def _is_result(site: ErrorSite, defined: usage.Use | None) -> bool:
    """Where a function starts with its name, that name is a variable inside it."""
    is_inside = defined is not None and any(entry == (states.NAME, defined.start) for entry in site.stack)
    return is_inside and site.words.habits.functions_start_with_name


def _round_index(site: ErrorSite, tokens: list[RoughToken]) -> Iterator[Candidate]:
    """Makes square the parentheses after a name that cannot be called there, as in `v(i) = 1`."""
    texts = [token.text for token in tokens]
    for index, name in enumerate(tokens[: len(site.statement)]):
        close = closing(texts, index + 1) if texts[index + 1 : index + 2] == ["("] else None
        if close is None or not site.is_name(name) or "," in texts[index:close]:
            continue
        opener, closer = tokens[index + 1], tokens[close]
        after = texts[close + 1] if close + 1 < len(texts) else ""
        is_place = closer is site.previous and (
            after == "." or (index == 0 and after.endswith(("=", "++", "--")))
        )
        is_size = opener.start == site.token.start and after in (",", "=", site.language.statement_end)
        if (is_place or is_size) and not usage.is_function(site, name):
            right = f"{name.text}[{site.text(opener.end, closer.start)}]"
            edits = (Edit(*opener.span, "["), Edit(*closer.span, "]"))
            said = message("slips.square-brackets", name=name.text, right=shown(right))
            span = (opener.start, closer.end)
            yield Candidate(costs.ROUND_INDEX, edits, said, span, title=titled("replace", right))

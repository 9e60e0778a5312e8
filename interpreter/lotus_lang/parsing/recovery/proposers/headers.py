"""Proposes repairs for the line that leads a block: a `;` after it, or parameters without their types."""

from collections.abc import Iterator
from itertools import pairwise

from lotus_lang.diagnostics.model import Edit, apply_edits, message
from lotus_lang.parsing.recovery import costs, states, usage
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_str
from lotus_lang.parsing.recovery.punctuation import closing
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

# A function's name has at most a keyword and a type before it.
_MOST_WORDS = 3
_ELSE_REACH = 1500


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    yield from _stray_end(site)
    if not site.open_blocks:
        line = list(site.tokens_from(site.first.start, site.draft.line_end(site.first.start)))
        yield from _prototype(site, line)
        yield from _untyped(site, line)
        yield from _unopened_else(site)


def _stray_end(site: ErrorSite) -> Iterator[Candidate]:
    token, opener = site.token, site.language.block_open
    if token.text != site.language.statement_end or opener not in site.expected:
        return
    following = site.following(token)
    if states.ANY_VALUE in site.expected or following is None:
        return
    has_block = following.text.lower() == opener.lower() or following.text in site.words.openers
    is_indented = site.draft.depth(following.start) > site.draft.depth(site.first.start)
    if has_block:
        said = message("slips.end-after-header", open=opener)
        yield site.replacing(costs.END_AFTER_HEADER, token, "", said)._replace(settles=True)
    elif is_indented or not following.starts_line:
        said = message("slips.end-before-body")
        yield site.replacing(costs.END_BEFORE_BODY, token, "", said)._replace(settles=True)


def _unopened_else(site: ErrorSite) -> Iterator[Candidate]:
    """Opens the block of an `else` that starts with a test. Without it the text parses, up to its closer."""
    words, opener = site.words, site.language.block_open
    start = site.draft.line_start(max(0, site.failure - _ELSE_REACH))
    for word, test in pairwise(site.tokens_from(start, site.failure)):
        if word.text in words.meant_by("else") and test.text in words.meant_by("if"):
            said = syntax("missing", text=opener, after=site.quoted(word))
            edits = (Edit(word.end, word.end, f" {opener}"),)
            yield Candidate(costs.MISSING_OPENER, edits, said, word.span, title=titled("insert", opener))


def _prototype(site: ErrorSite, line: list[RoughToken]) -> Iterator[Candidate]:
    """Drops a function's header that stands by itself, as in C."""
    texts, end = [token.text for token in line], site.language.statement_end
    name = _announced(site, line[: texts.index(end)]) if end in texts else None
    if name is None:
        return
    last = line[texts.index(end)]
    following = next(site.tokens_from(last.end, len(site.data)), None)
    if following and following.text in site.words.openers:
        return
    language, span = site.language, (line[0].start, last.end)
    found = Candidate(costs.PROTOTYPE, (Edit(*span, ""),), span=span, settles=True)
    defined = usage.definition(site, name)
    if defined is None:
        said = message("slips.no-body", name=name.text, open=language.block_open, close=language.block_close)
        yield found._replace(cost=costs.HEADER_WITHOUT_BODY, message=said)
        return
    found = found._replace(message=message("slips.prototype", language=language.title, name=name.text))
    is_used_above = any(use.start < defined.start for use in usage.others(site, name))
    if is_used_above and not site.words.habits.functions_are_known_ahead:
        yield found._replace(hint=message("slips.define-first", name=name.text))
    else:
        yield found._replace(title=titled("remove", site.text(*span)))


def _announced(site: ErrorSite, header: list[RoughToken]) -> RoughToken | None:
    """Gives the name in a function's header, in this language's form or in C's."""
    words, texts = site.words, [token.text for token in header]
    if not words.habits.stand_in_function:
        is_header = len(header) > 1 and texts[0] in words.meant_by("function") and site.is_name(header[1])
        return header[1] if is_header and usage.definition(site, header[1]) else None
    opening = texts.index("(") if "(" in texts[1 : _MOST_WORDS + 1] else 0
    close = closing(texts, opening) if opening else None
    if close is None or any(token.kind != "word" for token in (*header[:opening], *header[close + 1 :])):
        return None
    name, is_call = header[opening - 1], opening == 1 and close == len(header) - 1
    has_types = close == opening + 1 or words.own_type(texts[opening + 1]) or usage.definition(site, name)
    return name if has_types and not is_call and site.is_name(name) else None


def _untyped(site: ErrorSite, line: list[RoughToken]) -> Iterator[Candidate]:
    """Gives types to parameters, where the first has none to share with the others."""
    texts = [token.text for token in line]
    if not site.words.habits.stand_in_function or "(" not in texts[: _MOST_WORDS + 1]:
        return
    opening = texts.index("(")
    close = closing(texts, opening)
    if close is None or texts[close + 1 : close + 2] == [site.language.statement_end]:
        return
    bare = [
        token
        for (before, token), after in zip(pairwise(line[opening:close]), texts[opening + 2 :], strict=False)
        if before.text in ("(", ",") and after in (",", ")", "[") and _is_parameter(site, token)
    ]
    if not bare or bare[0] is not line[opening + 1]:
        return
    # The first two types of each language are its numbers. A parameter is likeliest to be of the result's.
    numbers = site.language.type_names[:2]
    guess = next((text for text in (*texts[:opening], *texts[close:]) if text in numbers), numbers[0])
    edits = tuple(Edit(name.start, name.start, f"{guess} ") for name in bare)
    start, end = line[opening].start, line[close].end
    right = shown(to_str(apply_edits(site.data[start:end], [edit.moved(-start) for edit in edits])))
    if len(bare) == 1:
        said = message("slips.untyped-parameter", name=bare[0].text, right=right)
    else:
        said = message("slips.untyped-parameters", name=bare[0].text, right=right)
    cost = costs.UNTYPED_PARAMETER if usage.others(site, bare[0]) else costs.UNTYPED_UNUSED_PARAMETER
    title = titled("replace", right)
    yield Candidate(cost, edits, said, (bare[0].start, bare[-1].end), title=title, is_fix_a_guess=True)


def _is_parameter(site: ErrorSite, word: RoughToken) -> bool:
    is_type = site.words.own_type(word.text) or word.text == "void" or usage.is_struct(site, word)
    return site.is_name(word) and not is_type

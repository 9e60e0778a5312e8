"""A value that is written out in the wrong type: `"5"`, `"True"`, `'a'` for `"a"`, `1` for `True`."""

import re
from typing import NamedTuple

from lotus_lang.checking.advice.mistakes import TEXTS, Advice, Mistake, instead
from lotus_lang.checking.advice.outline import is_operation
from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.program.arithmetic import COMPARISONS, EQUALITY, NUMBERS
from lotus_lang.program.types import BOOL, CHAR, FLOAT, INT, STRING, UNKNOWN, Type
from lotus_lang.syntax import nodes

_WHOLE, _DECIMAL = re.compile(r"[0-9]{1,9}"), re.compile(r"[0-9]{1,9}[.,][0-9]+")
_TRUTHS = {
    **dict.fromkeys(("true", "verdade", "verdadeiro", "prawda"), True),
    **dict.fromkeys(("false", "mentira", "falso", "fałsz"), False),
}


class _Respelt(NamedTuple):
    cause: Message
    edit: Edit


def _respelt(mistake: Mistake, node: nodes.Expression, wanted: Type) -> _Respelt | None:
    """Writes the same value in the wanted type, if it is a literal and that can be done."""
    if not isinstance(node, nodes.Literal):
        return None
    found, written = mistake.types.of(node), mistake.quote(node)
    content = written[1:-1] if found in TEXTS else written
    if found in TEXTS and wanted in TEXTS:
        key, right = "advice.quote-kinds", _quoted(mistake, content, wanted)
    elif found in TEXTS:
        key, right = "advice.quoted", _unquoted(mistake, content, wanted)
    elif found in NUMBERS and wanted in TEXTS:
        key, right = "advice.unquoted", _quoted(mistake, content, wanted)
    elif found is INT and wanted is BOOL and written in ("0", "1"):
        key, right = "advice.number-for-truth", mistake.truth(written == "1")
    else:
        return None
    cause = message(key, value=written, type=mistake.rules.type_name(wanted))
    return _Respelt(cause, instead(node, right)) if right else None


def _quoted(mistake: Mistake, content: str, wanted: Type) -> str | None:
    quotes = mistake.rules.language.quotes
    quote = quotes[0 if wanted is STRING else -1]
    fits = quote not in content and "\\" not in content and (wanted is STRING or len(content) == 1)
    return f"{quote}{content}{quote}" if fits else None


def _unquoted(mistake: Mistake, content: str, wanted: Type) -> str | None:
    if wanted is BOOL and mistake.has_truth_values and content.lower() in _TRUTHS:
        return mistake.truth(_TRUTHS[content.lower()])
    if wanted in NUMBERS and _WHOLE.fullmatch(content):
        return f"{content}.0" if not mistake.types.fits(INT, wanted) else content
    return content.replace(",", ".") if wanted is FLOAT and _DECIMAL.fullmatch(content) else None


def given(mistake: Mistake) -> Advice | None:
    """In a list, all the values that have the mistake are mended together."""
    listed = mistake.outer if isinstance(mistake.outer, nodes.ListLiteral) else None
    if not (first := _respelt(mistake, mistake.node, mistake.wanted)):
        return None
    if listed is None:
        return mistake.write(first.cause, mistake.node, first.edit)
    wrong = [
        _respelt(mistake, node, mistake.wanted) for node in listed.elements if not mistake.types.holds(node)
    ]
    edits = [respelt.edit for respelt in wrong if respelt]
    if len(edits) < len(wrong):
        return mistake.write(first.cause, mistake.node, first.edit)
    return mistake.write(first.cause, listed, *edits)._replace(covers=listed)


def compared_or_computed(mistake: Mistake) -> Advice | None:
    node, types = mistake.node, mistake.types
    if not isinstance(node, nodes.Binary):
        return None
    for literal, other in ((node.right, node.left), (node.left, node.right)):
        wanted = types.of(other)
        # `"1" + n` may as well be text that is to be joined, and `c < 5` is no test for a digit.
        is_text = types.of(literal) in TEXTS
        if is_operation(node, "+") and not isinstance(mistake.outer, nodes.Assignment | nodes.Declarator):
            continue
        if wanted in (*TEXTS, BOOL) and not is_operation(node, *(COMPARISONS if is_text else EQUALITY)):
            continue
        respelt = _respelt(mistake, literal, wanted)
        if respelt is None or types.supposing(wanted, [literal]).of(node) is UNKNOWN:
            continue
        is_safe = mistake.would_hold(wanted, literal)
        if is_safe or is_operation(node, *COMPARISONS):
            is_guess = is_operation(node, "+") or (wanted in (STRING, CHAR) and not is_text)
            return mistake.write(respelt.cause, node, respelt.edit, is_guess=is_guess, is_safe=is_safe)
    return None

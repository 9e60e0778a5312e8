"""Explains a word that is meant as text, but lacks its quotes."""

from lotus_lang.analysis.unknown_names.explanation import Explanation, Inquiry, respelling, rewriting
from lotus_lang.analysis.unknown_names.surroundings import expected_type, is_unused, printers
from lotus_lang.analysis.unknown_names.uses import Unknown, Use
from lotus_lang.diagnostics.model import Edit, Fix, message
from lotus_lang.diagnostics.spelling import closest, is_slip
from lotus_lang.program.arithmetic import EQUALITY
from lotus_lang.program.types import CHAR, STRING, UNKNOWN, Type
from lotus_lang.syntax import nodes


def currency(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """The second `R` of `R$ 3 + R$ 2` is print text, in a stretch that the reader has warned of."""
    fixes = [_escaping(use) for use in unknown.uses]
    if not all(fixes):
        return None
    edits = sorted({edit for fix in fixes if fix for edit in fix.edits})
    first = next(filter(None, fixes))
    text = message("unknown.between-prices", name=unknown.name)
    return Explanation(text, fixes=(first._replace(edits=tuple(edits)),))


def _escaping(use: Use) -> Fix | None:
    warnings = (found.moved(use.base) for found in use.item.diagnostics if found.code == "currency-sign")
    fixes = (fix for found in warnings for fix in found.fixes)
    return next((fix for fix in fixes if fix.edits[0].start < use.start < fix.edits[-1].start), None)


def compared(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """A word that a text variable is compared with is text, even if it is a little like some name."""
    if not unknown.is_plain_value or not all(map(_is_compared, unknown.uses)):
        return None
    texts = {
        name: symbol for name, symbol in inquiry.visible(unknown).items() if symbol.type in (STRING, CHAR)
    }
    near = closest(unknown.name, texts)
    if near and (is_slip(unknown.name, near) or is_unused(inquiry.file, unknown.first, texts[near])):
        return None
    return stored(inquiry, unknown)


def stored(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """It stands where the program expects text: compared, assigned, passed or returned."""
    if not unknown.is_plain_value:
        return None
    quotes = [_quote(inquiry, use) for use in unknown.uses]
    sure = next(filter(None, quotes), None)
    if sure is None or not all(
        quote or _may_be_text(inquiry, use) for quote, use in zip(quotes, unknown.uses, strict=True)
    ):
        return None
    text = sure + unknown.name + sure

    def edit_of(use: Use) -> Edit:
        quote = _quote(inquiry, use) or sure
        return use.replacing(use.node, quote + unknown.name + quote)

    return Explanation(hint=message("unknown.quote-it", text=text), fixes=rewriting(unknown, text, edit_of))


def printed(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """It stands where a variable is as likely as text, but nothing ever gives it a value."""
    name, rules = unknown.name, inquiry.rules
    if (
        len(name) < 2
        or not unknown.is_plain_value
        or not all(_may_be_text(inquiry, use) for use in unknown.uses)
    ):
        return None
    mark = rules.INTERPOLATION
    is_in_print_text = all(isinstance(use.parent, nodes.Call) for use in unknown.uses)
    if mark is None or not is_in_print_text:
        text = rules.language.quotes[0] + name + rules.language.quotes[0]
        fixes = respelling(unknown, text, is_guess=True)
        return Explanation(hint=message("unknown.quote-or-declare", text=text), fixes=fixes)

    def unmarked(use: Use) -> Edit | None:
        start, end = use.start - len(mark), use.end + len(mark)
        return Edit(start, end, name) if inquiry.file.text.slice(start, end) == mark + name + mark else None

    hint = message("unknown.unmark-or-declare", mark=mark)
    return Explanation(hint=hint, fixes=rewriting(unknown, name, unmarked, is_guess=True))


def _is_compared(use: Use) -> bool:
    return isinstance(use.parent, nodes.Binary) and use.parent.operator.name in EQUALITY


def _expected(inquiry: Inquiry, use: Use) -> Type | None:
    """Gives the type that the use must have, unless it is beside a literal, where a variable is meant."""
    parent = use.parent
    if isinstance(parent, nodes.Binary):
        has_literal = nodes.Literal in (type(parent.left), type(parent.right))
        return expected_type(inquiry.file, use) if _is_compared(use) and not has_literal else None
    return expected_type(inquiry.file, use)


def _quote(inquiry: Inquiry, use: Use) -> str | None:
    held, quotes = _expected(inquiry, use), inquiry.rules.language.quotes
    if held is CHAR and len(use.node.text) == 1:
        return quotes[-1]
    return quotes[0] if held is STRING else None


def _may_be_text(inquiry: Inquiry, use: Use) -> bool:
    """Tells whether it is printed, or joined, with no text to introduce it, or goes where anything may."""
    parent = use.parent
    if isinstance(parent, nodes.Call) and parent.function.text in printers(inquiry.rules):
        return nodes.Literal not in map(type, parent.arguments)
    if isinstance(parent, nodes.Binary):
        if nodes.Literal in (type(parent.left), type(parent.right)):
            return False
        other = expected_type(inquiry.file, use)
        if parent.operator.name == "join" or (parent.operator.name == "+" and other is STRING):
            return True
        if _is_compared(use) and other is UNKNOWN:
            return isinstance(parent.left, nodes.Name) and parent.right is use.operand
    held = _expected(inquiry, use)
    return held is not None and held.kind == "dynamic" and (not held.members or STRING in held.members)

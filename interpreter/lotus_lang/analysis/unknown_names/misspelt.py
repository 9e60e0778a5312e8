"""Explains a name by one like it that every use can see, and that would fit there."""

from collections.abc import Iterator
from itertools import islice

from lotus_lang.analysis.unknown_names import undeclared
from lotus_lang.analysis.unknown_names.explanation import Explanation, Inquiry, respelling
from lotus_lang.analysis.unknown_names.surroundings import is_unused, unused_parameters
from lotus_lang.analysis.unknown_names.uses import Unknown
from lotus_lang.checking.rules import Builtin
from lotus_lang.diagnostics import spelling
from lotus_lang.diagnostics.model import message
from lotus_lang.parsing.recovery import foreign_words
from lotus_lang.program.symbols import Symbol

_MOST_TRIED = 3


def written_otherwise(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """It differs only in letter case, accents or underscores."""
    folded = spelling.folded(unknown.name)
    meant = next((name for name in _candidates(inquiry, unknown) if spelling.folded(name) == folded), None)
    if meant is None or meant in inquiry.rules.language.literals:
        return None
    fits = _fits(inquiry, unknown, meant)
    if not fits and (meant in inquiry.rules.BUILTINS or unknown.starts_with_value):
        return None
    # `n` and `N` are often two variables.
    is_guess = len(meant) == 1 and _may_be_new(inquiry, unknown, meant)
    return _suggesting(inquiry, unknown, meant, fits, is_guess)


def mistyped(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """It is a slip of the fingers away from one name."""
    candidates = _others(inquiry, unknown)
    meant = spelling.closest(unknown.name, candidates)
    if meant is None or not (spelling.is_slip(unknown.name, meant) or _is_unused(inquiry, unknown, meant)):
        return None
    if _may_be_new(inquiry, unknown, meant) or not _fits(inquiry, unknown, meant):
        return None
    rival = spelling.closest(unknown.name, (name for name in candidates if name != meant))
    is_guess = not spelling.is_slip(unknown.name, meant) or bool(
        rival and spelling.is_slip(unknown.name, rival)
    )
    return _suggesting(inquiry, unknown, meant, True, is_guess)


def resembling(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """It is near a name, is a shorter or longer form of one, or stands for a parameter that nothing uses."""
    for meant in islice(dict.fromkeys(_resemblances(inquiry, unknown)), _MOST_TRIED):
        if not _may_be_new(inquiry, unknown, meant) and _fits(inquiry, unknown, meant):
            return _suggesting(inquiry, unknown, meant, True, is_guess=True)
    # Such a likeness is no accident, though the call has another fault too.
    near = spelling.closest(unknown.name, _others(inquiry, unknown)) if unknown.wanted == "function" else None
    if near and len(near) > spelling.SHORT and spelling.is_slip(unknown.name, near):
        return _suggesting(inquiry, unknown, near, False, is_guess=True)
    return None


def _resemblances(inquiry: Inquiry, unknown: Unknown) -> Iterator[str]:
    name, candidates = unknown.name, _others(inquiry, unknown)
    near = spelling.closest(name, candidates)
    if near:
        yield near
        yield from filter(None, [spelling.closest(name, (other for other in candidates if other != near))])
    declared = [other for other in candidates if other in inquiry.visible(unknown)]
    yield from (
        other for other in declared if spelling.is_akin(name, other) and _is_unused(inquiry, unknown, other)
    )
    shortened = [other for other in declared if spelling.is_short_for(name, other)]
    yield from shortened if len(shortened) == 1 else ()
    idle = unused_parameters(unknown.first) if unknown.wanted == "variable" and not unknown.is_written else []
    yield from idle if len(idle) == 1 and idle[0] in declared else ()


def _suggesting(inquiry: Inquiry, unknown: Unknown, meant: str, fits: bool, is_guess: bool) -> Explanation:
    key = "names.wrong-case" if meant.lower() == unknown.name.lower() else "names.did-you-mean"
    fixes = respelling(unknown, meant, is_guess) if fits else ()
    if is_guess and unknown.wanted == "variable" and unknown.starts_with_value:
        fixes += tuple(fix._replace(is_guess=True) for fix in undeclared.declaring(inquiry, unknown))
    return Explanation(hint=message(key, name=meant), fixes=fixes, meant=(meant,))


def _candidates(inquiry: Inquiry, unknown: Unknown) -> list[str]:
    rules, names = inquiry.rules, list(inquiry.visible(unknown))
    if unknown.wanted == "type":
        return [*names, *rules.language.type_names]
    if unknown.wanted == "function":
        # `Return (x);` and `Not (x)` look like calls.
        keyword = inquiry.own_word(foreign_words.RETURN if unknown.first.is_statement else foreign_words.NOT)
        return [*names, *rules.BUILTINS, *filter(None, [keyword])]
    return [*names, *rules.language.literals] if unknown.is_plain_value else names


def _others(inquiry: Inquiry, unknown: Unknown) -> list[str]:
    """Leaves out the entry point, and the function that the use is in, unless the likeness is plain."""
    name, entry, function = unknown.name, inquiry.rules.ENTRY_POINT, unknown.first.function
    unlikely = {entry.name} if entry else set()
    if function:
        own = function.name.text
        is_plain = sorted(own) == sorted(name) or (len(own) > spelling.SHORT and spelling.is_slip(name, own))
        if unknown.wanted == "function" and not is_plain:
            unlikely.add(own)
        elif unknown.wanted == "variable" and is_plain:
            unlikely.discard(own)
    return [other for other in _candidates(inquiry, unknown) if other not in unlikely]


def _is_unused(inquiry: Inquiry, unknown: Unknown, name: str) -> bool:
    symbol = inquiry.visible(unknown).get(name)
    return symbol is not None and is_unused(inquiry.file, unknown.first, symbol)


def _may_be_new(inquiry: Inquiry, unknown: Unknown, meant: str) -> bool:
    """Tells whether both names work as variables of their own, so that one would overwrite the other."""
    return unknown.wanted == "variable" and unknown.stands_alone and not _is_unused(inquiry, unknown, meant)


def _fits(inquiry: Inquiry, unknown: Unknown, meant: str) -> bool:
    symbol = inquiry.visible(unknown).get(meant)
    if symbol and unknown.wanted in ("variable", "function"):
        return _fits_symbol(inquiry, unknown, symbol)
    if unknown.wanted != "function":
        return True
    if builtin := inquiry.rules.BUILTINS.get(meant):
        return fits_built_in(unknown, builtin) and inquiry.phrasing.call(meant, ()).endswith(")")
    return all(use.call and len(use.call.arguments) <= 1 for use in unknown.uses)


def _fits_symbol(inquiry: Inquiry, unknown: Unknown, symbol: Symbol) -> bool:
    return not inquiry.trials.can_afford(unknown) or inquiry.trials.facts_with(unknown, symbol) is not None


def fits_built_in(unknown: Unknown, builtin: Builtin) -> bool:
    """Tells whether every call has the arguments that a built-in takes, and stands where it may."""
    for use in unknown.uses:
        given = len(use.call.arguments) if use.call else -1
        if given < builtin.fewest if builtin.repeats else given != len(builtin.parameters):
            return False
        if not builtin.as_value and use.is_statement != bool(builtin.as_statement):
            return False
    return True

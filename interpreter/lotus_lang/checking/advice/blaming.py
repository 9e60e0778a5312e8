"""Notes which wrong declaration an error may come from, so that the file's review can report that once."""

from collections.abc import Iterator

from lotus_lang.checking.advice.mistakes import Advice, Mistake
from lotus_lang.checking.advice.outline import walk
from lotus_lang.checking.facts import Blame, Misdeclared
from lotus_lang.program.arithmetic import NUMBERS
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import VOID, Type, array_of
from lotus_lang.syntax import nodes

# Each is tried with every type, so a long expression must not have all of its names tried.
_MOST_SUSPECTS = 4


def blames_of(mistake: Mistake, advice: Advice) -> Iterator[Blame]:
    start = mistake.problem.start
    if advice.blames:
        yield Blame(start, _misdeclared(mistake, *advice.blames), is_cause=True)
    if mistake.problem.code != "type-mismatch":
        return
    for symbol in _suspects(mistake):
        for held in _remedies(mistake, symbol):
            yield Blame(start, _misdeclared(mistake, symbol, held), is_cause=False)
    call = mistake.outer
    if isinstance(call, nodes.Call) and (called := mistake.outline.symbol(call.function)):
        parameter = mistake.types.parameter(mistake.node)
        if parameter:
            yield Blame(start, Misdeclared(called.key, parameter.name, mistake.found), is_cause=False)


def _remedies(mistake: Mistake, symbol: Symbol) -> list[Type]:
    """Lists the other types with which a symbol would not give this error."""
    node, rules = mistake.node, mistake.rules
    if isinstance(node, nodes.Call) and node.function.text in rules.BUILTINS:
        return [array_of(symbol.type)]
    others = [held for held in rules.TYPES.values() or NUMBERS if held not in (symbol.type, VOID)]
    others.append(array_of(symbol.type))
    return [held for held in others if mistake.types.supposing(held, [symbol]).adds_no_error(node)]


def _suspects(mistake: Mistake) -> list[Symbol]:
    outline = mistake.outline
    whole = outline.whole(mistake.node)
    named = [outline.symbol(node) for node in walk(whole)]
    if isinstance(statement := outline.parent(whole), nodes.Assignment):
        named.insert(0, outline.symbol(statement.target))
    return [*{symbol.key: symbol for symbol in named if symbol}.values()][:_MOST_SUSPECTS]


def _misdeclared(mistake: Mistake, symbol: Symbol, held: Type) -> Misdeclared:
    """A parameter is known by its function, as the calls in other items know it."""
    function = mistake.outline.function(mistake.node)
    owner = mistake.outline.symbol(function.name) if function else None
    if symbol.kind == "parameter" and owner:
        return Misdeclared(owner.key, symbol.name, held)
    return Misdeclared(symbol.key, "", held)

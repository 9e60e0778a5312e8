"""What code may change, so that the compiler can leave out work that could make no difference."""

from collections.abc import Iterable

from lotus_lang.analysis.document import Analysis
from lotus_lang.program import typed
from lotus_lang.values.containers import deep_copy


def assigned(code: typed.Node | tuple[typed.Node, ...], changers: dict[str, bool]) -> set[str]:
    """Keys of the variables that the code changes itself, or through a copied-back argument."""
    nodes = list(typed.walk(code))
    return _keys(node.target for node in nodes if isinstance(node, typed.Assign)) | _written(nodes, changers)


def written_back(code: Iterable[typed.Node], changers: dict[str, bool]) -> set[str]:
    return _written(typed.walk(tuple(code)), changers) if changers else set()


def _written(nodes: Iterable[typed.Node], changers: dict[str, bool]) -> set[str]:
    calls = (node for node in nodes if isinstance(node, typed.Call) and changers.get(node.function.key))
    return _keys(call.arguments[position] for call in calls for position in call.written_back)


def _keys(nodes: Iterable[typed.Node]) -> set[str]:
    return {node.symbol.key for node in nodes if isinstance(node, typed.Load)}


def private_globals(analysis: Analysis, code: list[typed.Statement | typed.Function]) -> set[str]:
    """Globals that only one body uses, where that body runs once: the top level, or the entry point."""
    functions = [node for node in code if isinstance(node, typed.Function)]
    at_top = _keys(typed.walk(tuple(node for node in code if not isinstance(node, typed.Function))))
    entry = analysis.rules.ENTRY_POINT
    in_entry: set[str] = set()
    elsewhere: set[str] = set()
    is_called = False
    for function in functions:
        is_entry = entry is not None and function.symbol.name == entry.name
        (in_entry if is_entry else elsewhere).update(
            _keys(typed.walk(function)), (each.key for each in function.parameters)
        )
    if entry and in_entry:
        calls = (node for node in typed.walk(tuple(code)) if isinstance(node, typed.Call))
        is_called = any(call.function.name == entry.name for call in calls)
    return (at_top - in_entry if is_called else at_top ^ in_entry) - elsewhere


def only_read(function: typed.Function) -> set[int]:
    """The positions of the array and struct parameters that the function does not change."""
    containers = {each.key: at for at, each in enumerate(function.parameters) if each.type.is_container}
    for node in typed.walk(function.body) if containers else ():
        places: tuple[typed.Expression, ...] = (node.target,) if isinstance(node, typed.Assign) else ()
        if isinstance(node, typed.Apply) and not node.operation.is_pure:
            places = node.operands
        for variable in filter(None, map(typed.variable_of, places)):
            containers.pop(variable.key, None)
    return set(containers.values())


def uncopied(call: typed.Call, argument: typed.Expression) -> typed.Expression:
    """For a parameter that is only read: the original, if nothing can change it during the call."""
    if not (isinstance(argument, typed.Apply) and argument.operation.f is deep_copy):
        return argument
    variable = typed.variable_of(argument.operands[0])
    is_steady = variable and not variable.is_global and not typed.has_effects(call.arguments)
    return argument.operands[0] if is_steady else argument


def parameter_changers(functions: list[typed.Function]) -> dict[str, bool]:
    """For each function, whether it may change a parameter. Each calls only itself and earlier ones."""
    changers: dict[str, bool] = {}
    for function in functions:
        changed = assigned(function.body, changers)
        changers[function.symbol.key] = any(each.key in changed for each in function.parameters)
    return changers


def needs_copy_back(call: typed.Call, changers: dict[str, bool]) -> bool:
    """Even an unchanged parameter matters, if its argument may have changed in the meantime."""
    places = [call.arguments[position] for position in call.written_back]
    are_local = all(isinstance(each, typed.Load) and not each.symbol.is_global for each in places)
    return bool(places) and (
        changers[call.function.key] or not are_local or typed.has_effects(call.arguments)
    )

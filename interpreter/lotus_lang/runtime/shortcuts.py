"""Finds the work that the compiler may leave out, because a program could not tell."""

from lotus_lang.checking.rules import EntryPoint
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.effects import has_effects
from lotus_lang.flow.summaries import Summaries
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key, function_key


def private_globals(bodies: list[Body], entry: EntryPoint | None) -> set[Key]:
    """Finds the globals that are used only by code that runs once: the top level, or the entry point."""
    entry_key = function_key(entry.name) if entry else None
    at_top: set[Key] = set()
    in_entry: set[Key] = set()
    elsewhere: set[Key] = set()
    is_called = any(call.function.key == entry_key for body in bodies for call in body.effects.calls)
    for body in bodies:
        if body.function is None:
            at_top |= body.effects.variables
        else:
            users = in_entry if body.function.symbol.key == entry_key and not is_called else elsewhere
            users.update(body.effects.variables, (parameter.key for parameter in body.function.parameters))
    return (at_top ^ in_entry) - elsewhere


def uncopied(call: typed.Call, position: int, summaries: Summaries) -> typed.Expression:
    """Gives an argument without its copy, if nothing can change either of the two during the call."""
    argument = call.arguments[position]
    if not (isinstance(argument, typed.Apply) and argument.operation.opcode is Opcode.COPY):
        return argument
    (original,) = argument.operands
    variable = typed.variable_of(original)
    is_steady = variable and not variable.is_global and not has_effects(*call.arguments)
    is_only_read = position not in summaries.changed_parameters(call.function)
    return original if is_steady and is_only_read else argument


def needs_copy_back(call: typed.Call, summaries: Summaries) -> bool:
    """Even an unchanged parameter must go back, if its argument may have changed in the meantime."""
    if not call.written_back:
        return False
    places = [call.arguments[position] for position in call.written_back]
    are_local = all(isinstance(place, typed.Load) and not place.symbol.is_global for place in places)
    is_changed = not summaries.changed_parameters(call.function).isdisjoint(call.written_back)
    return is_changed or not are_local or has_effects(*call.arguments)

"""Explains a name that is declared, but where its uses cannot see it."""

from lotus_lang.analysis.structure import move_entry_point, moving
from lotus_lang.analysis.unknown_names import undeclared
from lotus_lang.analysis.unknown_names.explanation import Declared, Explanation, Inquiry, respelling
from lotus_lang.analysis.unknown_names.grouping import is_below_entry_point
from lotus_lang.analysis.unknown_names.surroundings import unused_parameters
from lotus_lang.analysis.unknown_names.uses import Unknown, path_to
from lotus_lang.analysis.unknown_names.widening import widening
from lotus_lang.diagnostics.model import Fix, Label, message
from lotus_lang.source.spans import encloses
from lotus_lang.syntax import nodes


def defined_later(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """A function is called above its definition."""
    declared = next(inquiry.declarations(unknown), None) if unknown.wanted == "function" else None
    if declared is None:
        return None
    use, name = unknown.first, unknown.name
    if use.function is None:
        return Explanation(message("names.declared-later", name=name), related=(declared.label,))
    caller = use.function.name
    text = message("unknown.defined-later", name=name)
    if is_below_entry_point(inquiry, use):
        place = use.base + caller.start, use.base + caller.end
        misplaced = Label(*place, message("flow.entry-position", name=caller.text), "entry-point-position")
        fixes = (move_entry_point(inquiry.file, use.index),)
        hint = message("unknown.entry-last", entry=caller.text)
        return Explanation(text, hint, fixes, (declared.label, misplaced))
    hint = message("unknown.define-above", name=name, caller=caller.text)
    return Explanation(text, hint, _lifting(inquiry, unknown, declared), (declared.label,))


def _lifting(inquiry: Inquiry, unknown: Unknown, declared: Declared) -> tuple[Fix, ...]:
    """Moves a function above its first caller, unless it needs something that it would then precede."""
    file, caller = inquiry.file, unknown.first
    passed = {key for facts in file.facts[caller.index : declared.home] for key in facts.defines}
    entry = inquiry.rules.ENTRY_POINT
    if not passed.isdisjoint(file.facts[declared.home].depends) or (entry and entry.name == unknown.name):
        return ()
    end = declared.base + len(file.items[declared.home].source)
    return (moving(file, declared.base, end, caller.base, unknown.name),)


def declared_nearby(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """A variable is used above its declaration, inside it, or outside its block."""
    use, name = unknown.first, unknown.name
    found = list(inquiry.declarations(unknown)) if unknown.wanted == "variable" else []
    own = [declared for declared in found if declared.home == use.index]
    reachable = own or [declared for declared in found if declared.named.symbol.is_global]
    if not reachable:
        return None
    above = [declared for declared in reachable if declared.label.start < use.start]
    declared = above[-1] if above else reachable[0]
    path = path_to(inquiry.file.items[declared.home].nodes, declared.named)
    related = (declared.label,)
    if own and any(isinstance(node, nodes.Declarator) and encloses(node, use.node) for node in path):
        return Explanation(message("unknown.in-own-declaration", name=name), related=related)
    is_counter = len(path) > 1 and isinstance(path[-2], nodes.CountedLoop)
    if not above and is_counter and use.is_counter:
        return undeclared.variable(inquiry, unknown)
    if above and unknown.stands_alone:
        fixes = undeclared.declaring(inquiry, unknown)
        return Explanation(message("unknown.ended-with-block", name=name), None, fixes, related)
    key = "unknown.out-of-loop" if is_counter else "names.out-of-scope"
    text = message(key if above else "names.declared-later", name=name)
    return Explanation(text, None, widening(inquiry, unknown, reachable), related)


def in_another_function(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    if unknown.wanted != "variable" or unknown.first.is_counter:
        return None
    file, name = inquiry.file, unknown.name
    owners = [
        (declared, owner.name.text)
        for declared in inquiry.declarations(unknown)
        if isinstance(owner := file.items[declared.home].nodes[0], nodes.Function) and owner.name.text
    ]
    if not owners:
        return None
    declared, owner_name = min(owners, key=lambda pair: not _is_linked(inquiry, unknown, pair[0].home))
    is_parameter = declared.named.symbol.kind == "parameter"
    key = "unknown.other-parameter" if is_parameter else "unknown.other-local"
    text, related = message(key, name=name, function=owner_name), (declared.label,)
    if unknown.stands_alone and len(unknown.by_item) == 1:
        fixes = tuple(fix._replace(is_guess=True) for fix in undeclared.declaring(inquiry, unknown))
        return Explanation(text, message("unknown.own-or-shared", name=name), fixes, related)
    idle = unused_parameters(unknown.first)
    if len(idle) == 1 and len(unknown.by_item) == 1 and not unknown.is_written:
        parameter = inquiry.visible(unknown).get(idle[0])
        if parameter and parameter.type == declared.named.symbol.type:
            hint = message("unknown.use-parameter", name=parameter.name)
            return Explanation(text, hint, respelling(unknown, parameter.name, is_guess=True), related)
    if _calls(inquiry, unknown.first.index, declared.home):
        hint = message("unknown.pass-in" if is_parameter else "unknown.give-back", function=owner_name)
    else:
        hint = inquiry.phrasing.how_to_share(name)
    return Explanation(text, hint, related=related)


def _is_linked(inquiry: Inquiry, unknown: Unknown, home: int) -> bool:
    return _calls(inquiry, home, unknown.first.index) or _calls(inquiry, unknown.first.index, home)


def _calls(inquiry: Inquiry, caller: int, called: int) -> bool:
    facts = inquiry.file.facts
    return not facts[called].defines.keys().isdisjoint(facts[caller].reads)

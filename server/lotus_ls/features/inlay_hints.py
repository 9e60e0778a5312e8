"""Shows each implicit conversion, and the parameter that each argument goes to."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.facts import CallSite
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.syntax import nodes
from lotus_ls.features.hover import converted
from lotus_ls.features.names import items_in
from lotus_ls.features.phrasebook import parameter_name


class Hint(NamedTuple):
    offset: int
    label: str
    kind: Literal["conversion", "parameter"]
    tooltip: Message | None = None


def inlay_hints(analysis: Analysis, start: int, end: int) -> list[Hint]:
    rules, found = analysis.rules, []
    for index in items_in(analysis, start, end):
        base, facts = analysis.starts[index], analysis.facts[index]
        for conversion in facts.conversions:
            label = f"{rules.type_name(conversion.source)}→{rules.type_name(conversion.operation.result)}"
            found.append(Hint(base + conversion.end, label, "conversion", converted(rules, conversion)))
        for call in facts.calls:
            found += _parameters(rules, base, call)
    return sorted((hint for hint in found if start <= hint.offset <= end), key=lambda hint: hint.offset)


def _parameters(rules: Rules, base: int, site: CallSite) -> Iterator[Hint]:
    if site.function:
        listed = [parameter.name for parameter in site.function.members]
    else:
        # The one argument of a built-in needs no explaining.
        parameters = rules.BUILTINS[site.call.function.text].parameters
        listed = [parameter_name(written) for written in parameters] if len(parameters) > 1 else []
    for position, (argument, name) in enumerate(zip(site.call.arguments, listed, strict=False)):
        if not name or argument.start == argument.end:
            continue
        if position in site.written_back:
            yield Hint(
                base + argument.start, f"{name} ⇄", "parameter", message("editor.written-back", name=name)
            )
        elif not (isinstance(argument, nodes.Name) and argument.text == name):
            yield Hint(base + argument.start, f"{name}:", "parameter")

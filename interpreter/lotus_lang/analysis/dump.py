"""Writes a file's typed program and flow graphs as text, for people who work on this project."""

from collections.abc import Iterable, Iterator

from lotus_lang.analysis.document import Analysis
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.graph import Step, StepKind
from lotus_lang.flow.intervals import Interval
from lotus_lang.flow.knowledge import Exactly
from lotus_lang.flow.liveness import is_live_after
from lotus_lang.flow.reaching import writes_reaching
from lotus_lang.flow.summaries import Summaries
from lotus_lang.flow.values import Values
from lotus_lang.program import printing, typed
from lotus_lang.program.printing import key_text
from lotus_lang.program.symbols import Key, Symbol


def dump(analysis: Analysis) -> Iterator[str]:
    starts = {
        body: start
        for start, item in zip(analysis.starts, analysis.results.all, strict=True)
        for body in item.bodies
    }
    summaries = analysis.flow.summaries
    for body, values in analysis.flow.all_values():
        for node in (body.function,) if body.function else body.statements:
            yield from printing.lines(node)
        yield ""
        if body.function:
            yield f"  {'; '.join(_summary(summaries, body.function))}"
        for step in body.graph.steps:
            place = ""
            if step.node and step.kind is not StepKind.CLOSE:
                place = f"  (line {analysis.text.line_of(starts[body] + step.node.start) + 1})"
            yield f"{step.number:>4}  {_step(step)}{place}"
            yield from (f"        {fact}" for fact in _facts(body, summaries, values, step))
        yield ""


def _summary(summaries: Summaries, function: typed.Function) -> Iterator[str]:
    symbol = function.symbol
    yield "pure" if summaries.is_pure(symbol) else "not pure"
    for verb, keys in (
        ("reads", summaries.globals_read(symbol)),
        ("writes", summaries.globals_written(symbol)),
    ):
        if keys is None or keys:
            yield f"{verb} {'any global' if keys is None else _listed(keys)}"
    if changed := summaries.changed_parameters(symbol):
        yield f"changes {_listed(function.parameters[position].key for position in changed)}"
    if summaries.uses_console(symbol):
        yield "uses the console"


def _step(step: Step) -> str:
    if isinstance(step.node, typed.Expression):
        text = f"{step.kind} {printing.expression_text(step.node)}"
    else:
        text = next(printing.lines(step.node)) if step.node else step.kind
    if step.if_false is not None:
        return f"{text} -> {step.next}, else {step.if_false}"
    return text if step.next is None else f"{text} -> {step.next}"


def _facts(body: Body, summaries: Summaries, values: Values, step: Step) -> Iterator[str]:
    """Yields what is known of each variable that a step reads, and whether what it assigns is needed."""
    state = values.before(step)
    if state is None:
        yield "never runs" if step in body.graph.reachable else "no path leads here"
        return
    loads = (node for node in typed.walk(step.node) if isinstance(node, typed.Load)) if step.node else ()
    named: dict[Key, Symbol] = {load.symbol.key: load.symbol for load in loads}
    effects = body.effects_of(step)
    for key in sorted(effects.reads):
        writes = ", ".join(str(write.number) for write in writes_reaching(body, summaries, step, named[key]))
        yield f"{key_text(key)} is {_known(state.get(key))}, from {writes}"
    for key in effects.assigns:
        if not is_live_after(body, summaries, step, named[key]):
            yield f"nothing reads this value of {key_text(key)}"


def _known(value: Interval | Exactly | None) -> str:
    if isinstance(value, Interval):
        return str(value.low) if value.low == value.high else f"{value.low}..{value.high}"
    return repr(value.value) if value else "unknown"


def _listed(keys: Iterable[Key]) -> str:
    return ", ".join(sorted(map(key_text, keys)))

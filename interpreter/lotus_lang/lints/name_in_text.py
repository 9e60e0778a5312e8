"""Finds a variable's name in print text, where its value was meant.

Print text is prose, in which any name may be an ordinary word, so more than the name must speak for it.

    println(total);
    println(Total: {total});
"""

import re
from collections.abc import Iterator
from functools import cached_property

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.flow import forms
from lotus_lang.flow.graph import Step
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import BOOL
from lotus_lang.source.spans import Span

_NAME = r"[A-Za-z_]\w*"
_FORMULA = rf"{_NAME}(?: *[-+*/%] *\w+)*"
_IN_BRACES = re.compile(rf"\{{ *({_FORMULA}) *\}}")
# It is the whole text, or all that follows a label.
_AT_THE_END = re.compile(rf"(?:^|[:=]) *({_FORMULA}) *$")


class NameInText(LogicLint):
    CODE = "name-in-text"

    def applies_to(self, rules: Rules) -> bool:
        return rules.INTERPOLATION is not None

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        variables = _Variables(code)
        for step, pieces in _printings(code):
            for piece in pieces:
                if type(piece) is not typed.Constant or piece.origin:
                    continue
                for found in _IN_BRACES.finditer(piece.value):
                    if variables.named_in(found[1], step):
                        yield from self._unmarked(code, piece, found, 0)
                found_last = _AT_THE_END.search(piece.value) if _is_last(piece, pieces) else None
                if (
                    found_last
                    and (found_last.start(1) or piece is pieces[0])
                    and _is_meant(code, variables, step, found_last[1], piece is not pieces[-1])
                ):
                    yield from self._unmarked(code, piece, found_last, 1)

    def _unmarked(
        self, code: Passage, piece: typed.Constant, found: re.Match[str], group: int
    ) -> Iterator[Diagnostic]:
        if code.text(piece) != piece.value:
            return
        start = code.at(piece).start + len(piece.value[: found.start(group)].encode())
        at, mark = Span(start, start + len(found[group].encode())), code.rules.INTERPOLATION
        right = f"{mark}{found[1]}{mark}"
        text, hint = (
            message("name-in-text.message", text=found[group]),
            message("name-in-text.hint", right=right),
        )
        yield self.diagnostic(at, text, hint, fix=replacement(*at, right), is_guess=group == 1)


class _Variables:
    def __init__(self, code: Passage) -> None:
        self._code = code

    @cached_property
    def _declared(self) -> dict[str, tuple[Step, Symbol]]:
        targets = ((step, node.target) for step, node, _ in reversed(self._code.assignments))
        return {
            target.symbol.name: (step, target.symbol)
            for step, target in targets
            if type(target) is typed.Load
        }

    def named_in(self, formula: str, step: Step) -> list[Symbol]:
        """Gives the variables of a formula, unless it has a word that is none by then."""
        found = [self._declared.get(word) for word in re.findall(r"\w+", formula) if not word.isdigit()]
        known = [symbol for first, symbol in filter(None, found) if first.number < step.number]
        return known if len(known) == len(found) else []


def _printings(code: Passage) -> Iterator[tuple[Step, tuple[typed.Expression, ...]]]:
    for step in code.graph.steps:
        if type(step.node) is typed.Evaluate and (text := forms.operands_if(step.node.value, Opcode.WRITE)):
            yield step, typed.operands(text[0])


def _is_last(piece: typed.Expression, pieces: tuple[typed.Expression, ...]) -> bool:
    """The line break that `println` adds spans the whole call."""
    return not any(other.start > piece.start for other in pieces)


def _is_meant(code: Passage, variables: _Variables, step: Step, formula: str, ends_line: bool) -> bool:
    named = variables.named_in(formula, step)
    if not named or _labels_next(code, step):
        return False
    if len(named) > 1 or formula != named[0].name:
        return not any(
            code.effects_of(read).uses_console for variable in named for read in code.reads[variable.key]
        )
    (variable,) = named
    # Single letters side by side are how pictures are drawn.
    if len(formula) == 1 and not ends_line:
        return False
    reads = code.reads[variable.key]
    if any(code.effects_of(read).uses_console for read in reads):
        return False
    given = [
        write.node for write in code.before(step).writes(variable.key) if type(write.node) is typed.Assign
    ]
    if all(write.kind == "default" for write in given):
        return False
    if variable.type is BOOL:
        return not reads and not step.guard
    is_worked_out = any(
        type(write.value) is not typed.Constant and not forms.is_input(write.value) for write in given
    )
    is_no_word = not re.fullmatch(r"[a-z]{3,}", variable.name)
    return not reads or is_worked_out or is_no_word or any(guard.test in reads for guard in step.guards)


def _labels_next(code: Passage, step: Step) -> bool:
    """Tells whether it is the prompt for input that follows at once."""
    following = next(code.graph.after(step))
    is_input = type(following.node) is typed.Assign and forms.is_input(following.node.value)
    return is_input and following.guard is step.guard


LINT = NameInText()

"""Finds a variable's name in print text, where its value was meant.

Print text is prose, in which any name may be an ordinary word, so more than the name must speak for it.

    println(total);
    println(Total: {total});
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.flow import forms
from lotus_lang.flow.conditions import EQUALITIES
from lotus_lang.flow.graph import Step
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import BOOL
from lotus_lang.source.spans import Span

_NAME = rb"[A-Za-z_]\w*"
_FORMULA = rb"(?P<formula>%s(?: *[-+*/%%] *(?:%s|\d+(?:\.\d+)?))*)" % (_NAME, _NAME)
_IN_BRACES = re.compile(rb"(?P<marked>\{ *%s *\})" % _FORMULA)
# It is the whole text, all that follows a label, or the last word of a sentence.
_AT_THE_END = re.compile(rb"(?:^|(?P<label>[:=])|(?P<sentence> )) *(?P<marked>%s) *$" % _FORMULA)


class _Text(NamedTuple):
    """A stretch of print text, as the source has it."""

    step: Step
    start: int
    written: bytes
    # Whether its statement prints no value before it, none after it, and white space after it.
    is_first: bool
    is_last: bool
    is_set_apart: bool


class NameInText(LogicLint):
    CODE = "name-in-text"

    def applies_to(self, rules: Rules) -> bool:
        return rules.INTERPOLATION is not None

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        variables = _Variables(code)
        for text in _printed_texts(code):
            for found in _IN_BRACES.finditer(text.written):
                if variables.named_in(found, text.step):
                    yield self._unmarked(code, text, found, is_guess=False)
            last = _AT_THE_END.search(text.written) if text.is_last else None
            if last and _is_meant(code, text, last, variables.named_in(last, text.step)):
                yield self._unmarked(code, text, last, is_guess=True)

    def _unmarked(self, code: Passage, text: _Text, found: re.Match[bytes], is_guess: bool) -> Diagnostic:
        at = Span(text.start + found.start("marked"), text.start + found.end("marked"))
        mark = code.rules.INTERPOLATION
        right = f"{mark}{found['formula'].decode()}{mark}"
        said = message("name-in-text.message", text=found["marked"].decode())
        hint = message("name-in-text.hint", right=right)
        return self.diagnostic(at, said, hint, fix=replacement(*at, right), is_guess=is_guess)


class _Variables:
    def __init__(self, code: Passage) -> None:
        self._code = code

    @cached_property
    def _assigned(self) -> dict[str, list[tuple[Step, Symbol]]]:
        """A name that is declared again with another type stands for another variable from there on."""
        found = defaultdict(list)
        for assignment in self._code.assignments:
            if variable := assignment.variable:
                found[variable.name].append((assignment.step, variable))
        return found

    def named_in(self, found: re.Match[bytes], step: Step) -> list[Symbol]:
        """Gives the variables of a formula, unless it has a word that is none by then."""
        named = []
        for name in re.findall(_NAME, found["formula"]):
            above = [symbol for write, symbol in self._assigned[name.decode()] if write.number < step.number]
            if not above:
                return []
            named.append(above[-1])
        return named


def _printed_texts(code: Passage) -> Iterator[_Text]:
    for step in code.graph.steps:
        printed = (
            forms.operands_if(step.node.value, Opcode.WRITE) if type(step.node) is typed.Evaluate else ()
        )
        pieces = typed.operands(printed[0]) if printed else ()
        shown = [piece for piece in pieces if not (type(piece) is typed.Constant and piece.value.isspace())]
        for piece in shown:
            if written := _as_print_text(code, piece):
                is_set_apart = piece is not pieces[-1]
                yield _Text(
                    step, code.at(piece).start, written, piece is shown[0], piece is shown[-1], is_set_apart
                )


def _as_print_text(code: Passage, piece: typed.Expression) -> bytes | None:
    """Gives a piece's source, unless it is a marked value. A string literal there loses its quotes."""
    if type(piece) is not typed.Constant or not re.search("[A-Za-z_]", piece.value):
        return None
    written = code.text(piece)
    # Offsets cannot be counted through bytes that are not UTF-8.
    is_exact = len(written.encode()) == piece.end - piece.start
    return written.encode() if is_exact and written.count('"') == piece.value.count('"') else None


def _is_meant(code: Passage, text: _Text, found: re.Match[bytes], named: list[Symbol]) -> bool:
    """Tells whether more than its spelling shows that the end of a text stands for a value."""
    if not named:
        return False
    if found["sentence"] and found.start():
        # Sentences often end in a word that is a name, so that counts only if the variable has no other use.
        if any(code.reads[variable.key] for variable in named):
            return False
    elif not (found["label"] or text.is_first):
        return False
    if _prompts_for_input(code, text.step):
        return False
    name, formula = named[0].name, found["formula"].decode()
    if formula != name:
        return not (_is_worked_with(code, named) or _is_marked_elsewhere(code, formula, named[0]))
    if _is_printed(code, named[0]):
        return False
    # Single letters side by side are how pictures are drawn.
    return (len(name) > 1 or text.is_set_apart) and _has_value_to_show(code, text.step, named[0])


def _is_worked_with(code: Passage, named: list[Symbol]) -> bool:
    """A program may show the formula that it works out elsewhere."""
    keys = {variable.key for variable in named}
    return any(
        keys <= code.effects_of(step).reads and not is_update for step, _, is_update in code.assignments
    )


def _is_marked_elsewhere(code: Passage, formula: str, variable: Symbol) -> bool:
    readers = (read.node for read in code.reads[variable.key] if read.node)
    return any(formula.replace(" ", "") in code.text(reader).replace(" ", "") for reader in readers)


def _is_printed(code: Passage, variable: Symbol) -> bool:
    return any(code.effects_of(read).uses_console for read in code.reads[variable.key])


def _has_value_to_show(code: Passage, step: Step, variable: Symbol) -> bool:
    """`println(aprovado)` under a test of other variables is a word, though a variable has that name."""
    reads = code.reads[variable.key]
    given = [
        write.node for write in code.before(step).writes(variable.key) if type(write.node) is typed.Assign
    ]
    if all(write.kind == "default" for write in given):
        return False
    if variable.type is BOOL:
        return not reads and not step.guard
    is_word = re.fullmatch(r"[a-z]{3,}", variable.name)
    tests = [guard.condition for guard in step.guards if guard.test in reads]
    if is_word and _is_verdict(tests, given):
        return False
    return not reads or not is_word or bool(tests) or any(_is_worked_out(write.value) for write in given)


def _is_verdict(tests: list[typed.Expression], given: list[typed.Assign]) -> bool:
    """In `if (erro == 1) { println(erro); }` the value is no news, and nor is that of a flag."""
    is_flag = len(given) > 1 and all(type(write.value) is typed.Constant for write in given)
    return bool(tests) and (is_flag or any(forms.opcode_of(test) in EQUALITIES for test in tests))


def _is_worked_out(value: typed.Expression) -> bool:
    return type(value) is not typed.Constant and not forms.is_input(value)


def _prompts_for_input(code: Passage, step: Step) -> bool:
    following = next(code.graph.after(step))
    is_input = type(following.node) is typed.Assign and forms.is_input(following.node.value)
    return is_input and following.guard is step.guard


LINT = NameInText()

"""Guesses at what a value or a name is for."""

import re
import unicodedata

from lotus_lang.flow import forms
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol

# Here 0 stands for 0.0 and for false too, and 1 for true.
_BLANKS = (0, "", "\0", None)
_PLACEHOLDERS = (*_BLANKS, 1, -1, " ", "?", "-")


def is_placeholder(value: typed.Expression) -> bool:
    """Tells whether it is one that people write only to have something there."""
    return type(value) is typed.Constant and value.value in _PLACEHOLDERS


def is_blank(value: typed.Expression) -> bool:
    """Tells whether it is what a variable holds that was given nothing."""
    return type(value) is typed.Constant and value.value in _BLANKS


def has_word(text: str, words: frozenset[str]) -> bool:
    """Tells whether a name or a label has one of some words, whatever its case and its accents."""
    bare = "".join(letter for letter in unicodedata.normalize("NFD", text) if letter.isascii())
    return not words.isdisjoint(map(str.lower, re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", bare)))


def is_factor(variable: Symbol, value: typed.Expression) -> bool:
    """Tells whether a value is a product or a quotient that is zero when a variable is."""
    return forms.variable_in(value) is None and variable in map(forms.variable_in, forms.factors(value))


def is_read_after(code: Passage, loop: LoopFacts, variable: Symbol) -> bool:
    """Tells whether the passage itself reads what a loop leaves in a variable."""
    graph, key = code.graph, variable.key
    outside = [
        later for step in loop.steps for later in graph.after(step) if later.number not in loop.numbers
    ]
    ahead = graph.search(
        outside, graph.after, stops_at=lambda step: step is loop.test or key in code.effects_of(step).assigns
    )
    return any(key in code.effects_of(step).reads for step in ahead)


def is_wanted_after(code: Passage, loop: LoopFacts, variable: Symbol) -> bool:
    """Tells whether what a loop leaves in a variable is read, or may be there for another function."""
    if is_read_after(code, loop, variable):
        return True
    is_shared = variable.kind == "parameter" and code.summaries.is_shared(variable)
    is_replaced = any(write.number >= loop.numbers.stop for write in code.writes[variable.key])
    has_other_readers = not code.starts_program or any(
        step.number >= loop.numbers.stop for step, _ in code.calls
    )
    return (variable.is_global or is_shared) and has_other_readers and not is_replaced

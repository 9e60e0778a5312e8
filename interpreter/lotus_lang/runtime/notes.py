"""Gives a note, once a place, where a program goes wrong without stopping.

A program's own namespace has helpers that say nothing. A run replaces each with one that tells, and the first
remark puts the quiet one back, so a program that overflows on purpose pays for a note only once.
"""

import ast
from functools import partial

from lotus_lang.diagnostics.model import Diagnostic
from lotus_lang.runtime.compiler import Program
from lotus_lang.runtime.expressions import NoteSite
from lotus_lang.source.spans import Located
from lotus_lang.values import numbers
from lotus_lang.values.console import Console
from lotus_lang.values.faults import Remark


def listen(program: Program, namespace: dict[str, object], console: Console) -> None:
    """Makes the run that has these globals send its notes to the console."""
    noted: set[tuple[int, int]] = set()

    def tell(site: NoteSite, name: str, remark: Remark) -> None:
        namespace[name] = program.namespace[name]
        # An operation and the conversion of its result are at one place.
        if (site.start, site.end) not in noted:
            noted.add((site.start, site.end))
            console.note(_placed(remark, site.start, site.end))

    for site, name in program.note_sites.items():
        namespace[name] = site.noting(partial(tell, site, name))


def note_position(program: Program, error: IndexError, at: Located, console: Console) -> None:
    """Tells of an overflow in the position that failed. The optimiser checks none that can only fail."""
    element, entry = (at.start, at.end), error.__traceback__
    if element not in program.position_spans or program.analysis.rules.INTEGERS is None or entry is None:
        return
    while entry.tb_next:
        entry = entry.tb_next
    _, temporary = program.index_sites[element]
    position = entry.tb_frame.f_locals.get(temporary.id) if isinstance(temporary, ast.Name) else None
    if position is not None and position != (wrapped := numbers.wrap(position)):
        console.note(_placed(numbers.overflow(position, wrapped), *program.position_spans[element]))


def _placed(remark: Remark, start: int, end: int) -> Diagnostic:
    return Diagnostic(remark.code, start, end, remark.message, "warning", remark.hint)

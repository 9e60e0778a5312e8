"""Makes one error of each unknown name, with its other uses as related places."""

from collections.abc import Iterable, Iterator

from lotus_lang import limits
from lotus_lang.analysis.state import FileState
from lotus_lang.analysis.unknown_names import (
    foreign,
    library,
    misspelt,
    out_of_reach,
    products,
    undeclared,
    unquoted,
    wrong_kind,
)
from lotus_lang.analysis.unknown_names.explanation import Explainer, Explanation, Inquiry
from lotus_lang.analysis.unknown_names.grouping import group
from lotus_lang.analysis.unknown_names.uses import Unknown, Use
from lotus_lang.diagnostics.model import Diagnostic, Label, message

# The first that has an answer gives it, so the surer ones lead.
_EXPLAINERS: tuple[Explainer, ...] = (
    unquoted.currency,
    out_of_reach.defined_later,
    out_of_reach.declared_nearby,
    wrong_kind.procedure_as_variable,
    wrong_kind.variable_as_procedure,
    misspelt.written_otherwise,
    out_of_reach.in_another_function,
    wrong_kind.struct_or_field,
    foreign.literal,
    foreign.type_name,
    library.built_in,
    library.lacking,
    library.console_word,
    products.with_number,
    unquoted.compared,
    misspelt.mistyped,
    unquoted.stored,
    misspelt.resembling,
    wrong_kind.misspelt_procedure,
    wrong_kind.other_result,
    foreign.constant,
    products.of_letters,
    unquoted.printed,
    undeclared.variable,
    undeclared.other,
)
# To keep up with typing, only this many names in a file are looked into, and this many of their uses.
_MOST_EXPLAINED = 30
_MOST_USES = 2000
_ENDINGS = (";", ":", ")", "]")


def report(file: FileState, noisy: Iterable[int], excused: set[str]) -> Iterator[Diagnostic]:
    """Gives the errors with offsets in the file, and adds the names that were probably meant to `excused`."""
    uses = _uses(file, noisy)
    inquiry = Inquiry(file)
    last_shown = uses[:_MOST_USES][-1].start if uses else 0
    room = _MOST_USES
    for position, unknown in enumerate(group(inquiry, uses, limits.DIAGNOSTICS + 1)):
        excused.update(use.node.text for use in unknown.uses)
        if unknown.wanted == "variable" and unknown.name in file.rules.reserved:
            is_builtin = unknown.name in file.rules.BUILTINS
            text = message("types.function-as-value" if is_builtin else "names.reserved", name=unknown.name)
            yield _diagnostic("reserved-word", unknown, Explanation(text), last_shown)
            continue
        explanation = None
        if position < _MOST_EXPLAINED and len(unknown.uses) <= room:
            room -= len(unknown.uses)
            explanation = next(filter(None, (explain(inquiry, unknown) for explain in _EXPLAINERS)), None)
        explanation = explanation or Explanation()
        excused.update(explanation.meant)
        yield _diagnostic("undefined-name", unknown, explanation, last_shown)


def _uses(file: FileState, noisy: Iterable[int]) -> list[Use]:
    repair, data = file.parsed.repair, file.text.data
    marked = {error.end for error in repair.diagnostics if not _only_lacks_an_ending(error)}
    misfits = {error.start for error in repair.diagnostics if error.message.key == "syntax.unexpected"}

    def is_name(use: Use) -> bool:
        """A word that a syntax error marks, or after which nothing fits, is probably none."""
        following = use.end + data.startswith(b" ", use.end)
        is_marked = use.end in marked or following in misfits
        return not is_marked and use.node.text not in repair.dropped_words

    found = (Use(file, index, unresolved) for index in noisy for unresolved in file.facts[index].unresolved)
    return sorted(filter(is_name, found), key=lambda use: use.start)


def _only_lacks_an_ending(error: Diagnostic) -> bool:
    """Tells whether the word that an error marks is fine, and a `;` or a bracket must surely close it."""
    edits = [edit for fix in error.fixes if not fix.is_guess for edit in fix.edits]
    return bool(edits) and all(
        edit.start == edit.end == error.end and edit.text in _ENDINGS for edit in edits
    )


def _diagnostic(code: str, unknown: Unknown, explanation: Explanation, last_shown: int) -> Diagnostic:
    first, *others = unknown.uses
    repeats = [
        Label(use.start, use.end, message("unknown.also-used", name=use.node.text), repeats=code)
        for use in others[: limits.DIAGNOSTICS]
        if use.start <= last_shown
    ]
    plain = message(f"names.undefined-{unknown.wanted}", name=unknown.name, owner=first.unresolved.owner)
    return Diagnostic(
        code,
        first.start,
        first.end,
        explanation.text or plain,
        hint=explanation.hint,
        related=(*explanation.related, *repeats),
        fixes=explanation.fixes,
    )

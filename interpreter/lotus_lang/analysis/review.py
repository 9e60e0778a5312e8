"""The diagnostics that need the whole file. This runs after every edit, so quiet items cost little."""

from functools import cached_property
from itertools import chain, compress, count
from typing import NamedTuple

from lotus_lang import limits
from lotus_lang.analysis.soundness import unsound_items
from lotus_lang.analysis.state import FileState
from lotus_lang.analysis.structure import entry_point_problems, section_problems
from lotus_lang.checking.facts import Open, having
from lotus_lang.diagnostics.model import Diagnostic, Label, message
from lotus_lang.diagnostics.selection import Finding, without_repeats
from lotus_lang.flow.analyses import Flow
from lotus_lang.linting.views import CheckedFile
from lotus_lang.program.symbols import Key, Symbol, variable_key
from lotus_lang.syntax import nodes

_AMBIGUOUS_MARKS = (b"(", b")", b"[", b"]", b",", b"==")
# What a mark in the wrong place can cause.
_FOLLOW_FROM_A_GUESS = ("type-mismatch", "argument-count", "array-size", "division-by-zero", "lossy-coercion")


class Reviewed(NamedTuple):
    """It does not refer to its file, which keeps it: the server seldom collects cycles."""

    # All that is wrong, but for what the lints find.
    problems: list[Finding]
    # The indexes of the items that had something to review.
    noisy: list[int]
    # Names that some mistake probably meant.
    excused: set[str]


def review(file: FileState) -> Reviewed:
    return _Review(file).outcome()


def shown_to_lints(file: FileState, reviewed: Reviewed) -> CheckedFile:
    results = file.results
    unsound = unsound_items(file, reviewed.problems, reviewed.noisy)
    sound = (item for index, item in enumerate(results.all) if index not in unsound)
    functions = results.functions.copy()
    for index in unsound:
        for key in file.facts[index].defines:
            functions.pop(key, None)
    return CheckedFile(
        file.rules,
        results.all,
        results.is_definition,
        results.is_landmark,
        file.starts,
        unsound,
        Flow(file.rules, (body for item in sound for body in item.bodies)),
        file.environment,
        functions,
        results.tallies.unread_globals,
        results.tallies.uncalled,
        reviewed.excused,
        is_whole=not any(problem.code == "limit-exceeded" for _, problem in reviewed.problems),
    )


class _Review:
    def __init__(self, file: FileState) -> None:
        self._file = file
        self._noisy = [*compress(count(), file.results.is_noisy)]
        self._dropped = file.parsed.repair.dropped_words
        self._reported: set[Key] = set()
        self._homes: dict[Key, int] = {}
        # Each takes a search, so only as many are made as can be shown.
        self._labels = 0
        self._excused = set(self._dropped)

    def outcome(self) -> Reviewed:
        file = self._file
        found = [Finding(0, problem) for problem in file.parsed.repair.diagnostics]
        for index in self._noisy:
            facts = file.facts[index]
            settled = filter(None, (self._settle(index, question) for question in facts.open))
            found += [Finding(file.starts[index], problem) for problem in chain(facts.diagnostics, settled)]
        if guessed := self._guessed_lines():
            found = [
                finding
                for finding in found
                if finding.diagnostic.code not in _FOLLOW_FROM_A_GUESS
                or file.text.line_of(finding.start) not in guessed
            ]
        found = self._with_consequences(found)
        found += self._undefined()
        if file.parsed.repair.diagnostics:
            from lotus_lang.analysis.unknown_names.phrases import with_phrases  # Late: as for other errors.

            found = with_phrases(file, found, self._excused)
        found += section_problems(file)
        found += entry_point_problems(file, self._excused)
        return Reviewed(without_repeats(found), self._noisy, self._excused)

    def _with_consequences(self, found: list[Finding]) -> list[Finding]:
        if not any(self._file.facts[index].blames for index in self._noisy):
            return found
        from lotus_lang.analysis.misdeclarations import with_consequences  # Late: as for other errors.

        return with_consequences(self._file, found, self._noisy)

    def _guessed_lines(self) -> set[int]:
        """Finds where a patch moved a mark that might as well go elsewhere, or stands in for the unknown."""
        text, repair = self._file.text, self._file.parsed.repair
        sure = (fix for problem in repair.diagnostics for fix in problem.fixes if not fix.is_guess)
        closed = {edit.start for fix in sure for edit in fix.edits if edit.text in (")", "]")}
        doubtful = (patch for patch in repair.patches if patch.end > patch.start or patch.start not in closed)
        changes = ((patch.start, patch.text + text.data[patch.start : patch.end]) for patch in doubtful)
        moved = (start for start, both in changes if any(mark in both for mark in _AMBIGUOUS_MARKS))
        unclear = (
            problem.start for problem in repair.diagnostics if all(fix.is_guess for fix in problem.fixes)
        )
        return set(map(text.line_of, chain(moved, unclear)))

    def _settle(self, index: int, question: Open) -> Diagnostic | None:
        symbol, diagnostic = question.symbol, question.diagnostic
        if question.condition == "once":
            # Variables that take one name in turn have different keys, but share the name's fault.
            key = symbol.key if symbol.kind == "function" else variable_key(symbol.name)
            is_first = key not in self._reported
            self._reported.add(key)
            return diagnostic if is_first else None
        if diagnostic.code == "duplicate-name":
            self._excused.add(symbol.name)
        resized = self._resized if symbol.is_global else self._file.facts[index].resized
        if question.condition == "fixed-length" and symbol.key in resized:
            return None
        self._labels += 1
        label = self._label(index, symbol, question.member) if self._labels <= limits.DIAGNOSTICS else None
        return diagnostic._replace(related=(label, *diagnostic.related)) if label else diagnostic

    @cached_property
    def _resized(self) -> set[Key]:
        return {key for facts in self._file.facts for key in facts.resized}

    def _home(self, key: Key) -> int:
        if key not in self._homes:
            self._homes[key] = next(having({key}, (facts.declares for facts in self._file.facts)), 0)
        return self._homes[key]

    def _label(self, index: int, symbol: Symbol, member: int | None) -> Label | None:
        """Points at a symbol's declaration, with offsets that count from the item `index`."""
        file = self._file
        home = self._home(symbol.key) if symbol.is_global else index
        shift = file.starts[home] - file.starts[index]
        function = file.items[home].nodes[0] if file.items[home].nodes else None
        if member is not None and isinstance(function, nodes.Function):
            parameter = function.parameters[member]
            text = message("names.parameter", name=parameter.declarators[0].name.text)
            return Label(parameter.start + shift, parameter.end + shift, text)
        for start, end, named, role in file.facts[home].occurrences:
            if role == "declaration" and named.key == symbol.key:
                return Label(start + shift, end + shift, message("names.declared-here", name=symbol.name))
        return None

    def _undefined(self) -> list[Finding]:
        file = self._file
        if not any(file.facts[index].unresolved for index in self._noisy):
            return []
        from lotus_lang.analysis.unknown_names.report import report  # Late: a right program has none.

        return [Finding(0, problem) for problem in report(file, self._noisy, self._excused)]

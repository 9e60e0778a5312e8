"""Repairs one error after another, until the text parses or the work allowed is spent."""

import re
from collections.abc import Iterator
from itertools import islice

from lotus_lang import limits
from lotus_lang.diagnostics.model import Diagnostic, Edit, Message
from lotus_lang.language import Language
from lotus_lang.parsing.patches import Patch, Repair
from lotus_lang.parsing.recognizer import ACCEPTED, START, TOO_DEEP, Checkpoint, recognize
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import Draft, to_str
from lotus_lang.parsing.recovery.own_repairs import own_repairs
from lotus_lang.parsing.recovery.placeholders import set_apart
from lotus_lang.parsing.recovery.proposers import (
    blocks,
    brackets,
    calls,
    characters,
    comments,
    constructs,
    headers,
    joins,
    loop_parts,
    names,
    numbers,
    omissions,
    raw_text,
    repeated_types,
    rewriting,
    separators,
    slips,
    spaced_names,
    spellings,
    strings,
    surrender,
    swaps,
    unfinished,
)
from lotus_lang.parsing.recovery.reporting import Reports
from lotus_lang.parsing.recovery.search import Search
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.vocabulary import vocabulary
from lotus_lang.parsing.recovery.wording import syntax

# Repairs that the analysis reports are cheap, and one badly chosen name can need many.
_SILENT_REPAIRS = 2000
# A text that needs this many is no program, and guesses are the dearest repairs to find.
_GUESSES = 40
_WORK_BYTES = 4 * limits.FILE_BYTES
# No program within the limits on nesting has a taller parse stack.
_TALLEST_STACK = 8 * limits.BLOCK_DEPTH + 4 * limits.EXPRESSION_DEPTH
_LONGEST_ENDING = 10 * limits.BLOCK_DEPTH
_WORD = re.compile(r"[^\W\d]\w*")


def recover(
    language: Language, dialect: str, source: bytes, checkpoints: list[Checkpoint], outcome: int
) -> Repair:
    recovery = _Recovery(Draft(language, source, checkpoints, outcome), dialect)
    recovery.run(outcome)
    diagnostics = sorted(recovery.reports.diagnostics, key=lambda diagnostic: diagnostic.start)
    return Repair(recovery.draft.patches, tuple(diagnostics), frozenset(recovery.dropped_words))


def _candidates(site: ErrorSite) -> Iterator[Candidate]:
    return (set_apart(site.draft, candidate) for candidate in _proposals(site))


def _proposals(site: ErrorSite) -> Iterator[Candidate]:
    """Yields every proposal. The order decides between those of equal cost."""
    for proposer in (comments, characters, strings, numbers, rewriting, spellings, names, blocks):
        yield from proposer.candidates(site)
    for proposer in (joins, loop_parts, separators):
        yield from proposer.candidates(site)
    yield from own_repairs(site.language).candidates(site)
    for proposer in (headers, repeated_types, calls, omissions, spaced_names, raw_text):
        yield from proposer.candidates(site)
    for proposer in (brackets, slips, swaps, unfinished, surrender):
        yield from proposer.candidates(site)


class _Recovery:
    def __init__(self, draft: Draft, dialect: str) -> None:
        self.draft, self.dialect = draft, dialect
        self.words = vocabulary(draft.language)
        self.reports = Reports()
        self.dropped_words: set[str] = set()
        self.names: set[str] = set()

    def run(self, outcome: int) -> None:
        draft = self.draft
        errors = guesses = silent = 0
        needs_check = False
        visited = set()
        search = Search(_candidates)
        while outcome != ACCEPTED:
            failure = draft.checkpoints[-1].offset if outcome == TOO_DEEP else outcome
            if outcome == TOO_DEEP or states.height(draft.before(failure).state) > _TALLEST_STACK:
                return self._give_up(failure, syntax("too-deep"))
            is_spent = guesses >= _GUESSES or silent >= _SILENT_REPAIRS or draft.work > _WORK_BYTES
            if is_spent or errors >= limits.DIAGNOSTICS - 1:
                return self._give_up(failure, syntax("too-many"))
            site = ErrorSite(draft, self.words, self.dialect, failure, self.names)
            whole = constructs.certain(site) or own_repairs(site.language).certain(site)
            chosen = whole or spellings.certain(site) or names.known(site) or search.best(site)
            # Two repairs can undo each other.
            visit = (draft.source_start(failure), site.token.text, states.shape(site.state))
            if chosen is None or visit in visited:
                chosen = surrender.forced(site)
            # Translating a construct leaves a slip in its condition where it was.
            if whole is None:
                visited.add(visit)
            if chosen.message is None:
                silent += 1
                chosen = names.everywhere(site, chosen)
            else:
                errors += 1
                guesses += chosen.is_guess
                if chosen.declared:
                    self.dropped_words.add(chosen.declared)
                self.reports.add(site, chosen, chosen.message)
            # Only the start of a line is sure to be out of an edit's reach.
            line = draft.line_start(chosen.edits[0].start)
            needs_check |= line > 0 and draft.data[line - 1] not in b"\r\n"
            outcome = self._apply(chosen.edits) if chosen.message else draft.apply(chosen.edits)
        return self._check() if needs_check else None

    def _apply(self, edits: tuple[Edit, ...]) -> int:
        """Patches the draft, and notes the words that it loses."""
        parts = []
        for start, end, text in edits:
            removed = set(_WORD.findall(to_str(self.draft.data[start:end])))
            self.dropped_words |= removed - self.words.reserved - {"_"}
            # A placeholder with any width would be read as the name that it covers.
            is_split = start < end and "_" in _WORD.findall(text)
            parts += [Edit(start, end, ""), Edit(end, end, text)] if is_split else [Edit(start, end, text)]
        return self.draft.apply(parts)

    def _give_up(self, failure: int, said: Message) -> None:
        """Drops the rest of the text, and closes what is open."""
        draft = self.draft
        cut, state = draft.before(failure)
        stack = states.stack(self.words, state)
        if len(stack) > limits.BLOCK_DEPTH:
            cut, state = draft.before(stack[limits.BLOCK_DEPTH].start)
        at = min(draft.source_start(cut), len(draft.source))
        self.reports.diagnostics.append(Diagnostic("limit-exceeded", at, at, said))
        pieces = [token.text for token in islice(states.completion(self.words, state), _LONGEST_ENDING)]
        # What ends at the cut may be a comment; what is open there may have to close on its line.
        gap = "\n" if draft.language.comment.encode() in draft.data[draft.line_start(cut) : cut] else " "
        self._apply((Edit(cut, len(draft.data), gap + " ".join(pieces)),))
        self._check()

    def _check(self) -> None:
        """Drops the whole text if it still does not parse, so that the promise of `repair` always holds."""
        draft = self.draft
        if recognize(draft.language, draft.data, [START]) != ACCEPTED:
            self.dropped_words.update(_WORD.findall(to_str(draft.source)))
            draft.patches = (Patch(0, len(draft.source), b""),)

"""Takes declarations to the `local` section at the top of their function, where that keeps their meaning."""

import re
from itertools import pairwise, tee
from typing import NamedTuple

from lotus_lang.diagnostics.model import Edit
from lotus_lang.languages.yail import LANGUAGE
from lotus_lang.languages.yail.declarations import Declarator, declarators, split, through_closer
from lotus_lang.parsing.recovery.draft import to_str
from lotus_lang.parsing.recovery.tokens import RoughToken, tokenize
from lotus_lang.parsing.recovery.vocabulary import vocabulary

_DEFAULTS = {"int": "0", "float": "0.0", "bool": "false"}
_CHANGING = ("=", "+=", "-=", "*=", "/=", "%=", "++", "--", "[", ".")
_LINE_END = re.compile(rb"\r\n?|\n")
_LOOPS = ("for", "while")
# A function is read for this many bytes, so that many mistakes in a huge one stay quick.
_REACH = 12_000


class Hoisted(NamedTuple):
    edits: tuple[Edit, ...]
    is_guess: bool


class FunctionBody:
    def __init__(self, data: bytes, opener: int, here: int) -> None:
        """Reads the body that opens at an offset, for declarations that start `here`."""
        self._data, self._here = data, here
        end = min(len(data), opener + _REACH)
        tokens, again = tee(tokenize(vocabulary(LANGUAGE), data, opener, end))
        whole = through_closer(tokens)
        self._tokens = (whole or list(again))[1:]
        self._is_cut_short = not whole and end < len(data)
        starts_with_section = [token.text for token in self._tokens[:2]] == ["local", "{"]
        self._section = (
            through_closer(self._tokens) if starts_with_section and self._tokens[0].start < here else []
        )
        self._above = [token for token in self._tokens[len(self._section) :] if token.start < here]
        self._is_in_loop = is_in_loop(self._above)

    @property
    def is_at_top(self) -> bool:
        return not self._section and not self._above

    def hoisted(self, start: int, end: int, stop: int) -> Hoisted | None:
        """Moves the declarations from `start` to `end`. Their values replace the text up to `stop`."""
        if self._is_cut_short and (self._is_in_loop or not self._tokens or self._tokens[-1].end < stop):
            return None
        tokens = [token for token in self._tokens if start <= token.start < end]
        declarations: list[str] = []
        assignments: list[str] = []
        names: list[str] = []
        for declaration in filter(None, split(tokens, ";")):
            type_name, kept = declaration[0].text, []
            for declarator in declarators(declaration):
                parted = self._parted(type_name, declarator, assigned=bool(assignments), earlier=names)
                if parted is None:
                    return None
                kept.append(parted[0])
                assignments += parted[1:]
                names.append(declarator.name.text)
            declarations.append(f"{type_name} {', '.join(kept)};")
        added = self.declaring(" ".join(declarations), names) if declarations else ()
        if added is None:
            return None
        # Code above that uses one of the names may mean a global.
        is_guess = any(token.text in names for token in self._above)
        comments = self._comments(stop)
        gap = self._gap_before(self._here)
        return Hoisted(
            (*added, self._making_way(stop, gap.join([*comments, *assignments]), gap if comments else "")),
            is_guess,
        )

    def _parted(
        self, type_name: str, declarator: Declarator, *, assigned: bool, earlier: list[str]
    ) -> list[str] | None:
        """Gives what declares a variable at the top, and then any statement that gives it its value."""
        name, dimension, value = declarator
        declared = self._text([name, *dimension])
        whole = f"{declared} = {self._text(value)}" if value else declared
        if not self._above:
            return [whole]
        if self._may_change(dimension, earlier if assigned else []):
            is_resizable = not value and not self._is_in_loop
            return (
                [f"{name.text}[]", f"resize({name.text}, {self._text(dimension[1:-1])});"]
                if is_resizable
                else None
            )
        size = [token.text for token in dimension[1:-1]]
        is_list = bool(value) and value[0].text == "{"
        if dimension and value and not self._is_in_loop and not _names(value):
            return [whole]
        if value:
            # Assigning gives a vector the value's size, but a first value is fitted to the declared one.
            keeps_size = not size or (is_list and size == [str(len(split(value[1:-1], ",")))])
            if keeps_size:
                return [declared, f"{name.text} = {self._text(value)};"]
            if self._is_in_loop or not is_list:
                return None
            elements = enumerate(split(value[1:-1], ","))
            return [declared, *(f"{name.text}[{at}] = {self._text(element)};" for at, element in elements)]
        if not self._is_in_loop or self._is_assigned_first(name):
            return [declared]
        # Each pass of the loop starts the variable afresh.
        is_simple = type_name in _DEFAULTS and not dimension
        return [declared, f"{name.text} = {_DEFAULTS[type_name]};"] if is_simple else None

    def _is_assigned_first(self, name: RoughToken) -> bool:
        """Says whether the statement after the declarations gives the variable a value of its own."""
        rest = [token for token in self._tokens if token.start > name.start]
        uses = [at for at, token in enumerate(rest) if token.text == name.text]
        if not uses:
            return True
        statement = [token.text for token in split(rest[uses[0] :], ";")[0]]
        is_plain = not any(token.text in (*_LOOPS, "if", "else") for token in rest[: uses[0]])
        return is_plain and statement[1:2] == ["="] and name.text not in statement[1:]

    def _may_change(self, dimension: list[RoughToken], assigned: list[str]) -> bool:
        """Says whether a size may be another at the top of the function than it is here."""
        names = _names(dimension)
        if not names:
            return False
        if names & set(assigned) or any(token.text == "(" for token in dimension):
            return True
        code = self._tokens[len(self._section) :] if self._is_in_loop else self._above
        own = {token.text for token in self._section}
        for before, token, after in zip([code[0], *code], code, code[1:], strict=False):
            is_counter = before.text == "(" and after.text == ","
            is_call = (
                after.text == "(" and _names([token]) and token.text not in vocabulary(LANGUAGE).habits.calls
            )
            if (token.text in names and (after.text in _CHANGING or is_counter)) or (is_call and names - own):
                return True
        return False

    def declaring(self, declarations: str, names: list[str]) -> tuple[Edit, ...] | None:
        """Adds declarations to the function's section, unless it has one of their names."""
        section = self._section
        if not section:
            at = self._tokens[0].start if self._tokens else self._here
            gap = " " if self._data[self._line_start(at) : at].strip() else self._gap_before(at)
            return (Edit(at, at, f"local {{ {declarations} }}{gap}"),)
        inside = section[2:-1]
        if any(token.text in names and before.text != "=" for before, token in pairwise(inside)):
            return None
        last = section[-2]
        is_listed = section[-1].starts_line and last.text == ";"
        gap = (
            self._gap_before(self._line_start(last.start) + self._indentation(last.start))
            if is_listed
            else " "
        )
        return (Edit(last.end, last.end, gap + declarations),)

    def _comments(self, stop: int) -> list[str]:
        starts = [token.start for token in self._tokens if self._here < token.start < stop]
        ends = [token.end for token in self._tokens if self._here <= token.start < stop]
        between = (to_str(self._data[end:start]) for end, start in zip(ends, starts, strict=False))
        return [line.strip() for text in between for line in text.splitlines() if line.strip()]

    def _making_way(self, stop: int, text: str, after_comment: str) -> Edit:
        data, start = self._data, self._here
        if text:
            return Edit(start, stop, text + ("" if text.endswith(";") else after_comment))
        ending = _LINE_END.match(data, stop)
        is_alone = ending and not data[self._line_start(start) : start].strip()
        return (
            Edit(self._line_start(start), ending.end(), "")
            if ending and is_alone and self._above
            else Edit(start, stop, "")
        )

    def _text(self, tokens: list[RoughToken]) -> str:
        return to_str(self._data[tokens[0].start : tokens[-1].end])

    def _line_start(self, offset: int) -> int:
        return max(self._data.rfind(b"\n", 0, offset), self._data.rfind(b"\r", 0, offset)) + 1

    def _indentation(self, offset: int) -> int:
        line = self._data[self._line_start(offset) : offset]
        return len(line) - len(line.lstrip())

    def _gap_before(self, offset: int) -> str:
        """Gives the line end and the indentation that start a line like this one."""
        start, ending = (
            self._line_start(offset),
            _LINE_END.search(self._data, self._tokens[0].start if self._tokens else 0),
        )
        return to_str(
            (ending[0] if ending else b"\n") + self._data[start : start + self._indentation(offset)]
        )


def _names(tokens: list[RoughToken]) -> set[str]:
    return {token.text for token in tokens if token.kind == "word"} - vocabulary(LANGUAGE).reserved - {"gen"}


def is_in_loop(above: list[RoughToken]) -> bool:
    """Says whether a loop's block is open after a function's first tokens."""
    blocks, is_loop = [], False
    for token in above:
        if token.text == "{":
            blocks.append(is_loop)
        elif token.text == "}" and blocks:
            blocks.pop()
        is_loop = token.text in _LOOPS or (is_loop and token.text not in ("{", ";"))
    return any(blocks)

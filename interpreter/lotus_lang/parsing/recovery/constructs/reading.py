"""Finds the branches and the end of a construct, whichever languages those inside it are written in."""

from enum import Enum, auto

from lotus_lang.parsing.recovery import foreign_words
from lotus_lang.parsing.recovery.constructs import headers, words
from lotus_lang.parsing.recovery.constructs.cursor import Cursor, ends_operand
from lotus_lang.parsing.recovery.constructs.shapes import Branch, Construct, Header
from lotus_lang.parsing.recovery.constructs.words import Kind
from lotus_lang.parsing.recovery.tokens import RoughToken

# This keeps the reading well within Python's stack.
_DEEPEST = 40
_DIVIDERS = (*foreign_words.ELSE, *words.ELSE_IF, *words.UNTIL)


class _Reading(Enum):
    """These are tried in turn."""

    # Every construct has a closer, as in VisuAlg, where `senao se` needs two.
    CLOSED = auto()
    # `else if` shares the closer of the first test.
    CHAINED = auto()
    # A body with no opener is what is indented, or else one statement, as in Pascal.
    BY_LAYOUT = auto()


class _UnclosedError(Exception):
    """Gives up one way of reading."""


def construct(cursor: Cursor) -> Construct | None:
    start = cursor.position
    for reading in _Reading:
        cursor.position = start
        try:
            return _Reader(cursor, reading).construct()
        except _UnclosedError:
            continue
    return None


def program_closer(cursor: Cursor) -> RoughToken | None:
    """Reads a program's statements, and then its closer."""
    start = cursor.position
    for reading in _Reading:
        cursor.position = start
        try:
            return _Reader(cursor, reading).rest_of_block(Kind.PROGRAM)
        except _UnclosedError:
            continue
    return None


class _Reader:
    def __init__(self, cursor: Cursor, reading: _Reading) -> None:
        self._cursor, self._reading = cursor, reading
        self._draft = cursor.site.draft
        self._depth = 0
        self._breaks: list[RoughToken] = []
        self._is_end_a_guess = False

    def construct(self) -> Construct | None:
        opening = headers.opening(self._cursor)
        if opening is None:
            return None
        kind, header = opening
        earlier_breaks = len(self._breaks)
        if kind is Kind.SWITCH:
            read = self._switch(header)
        elif kind is Kind.REPEAT:
            read = self._repeat(header)
        else:
            read = Construct(kind, self._branches(kind, header))
        breaks = tuple(self._breaks[earlier_breaks:])
        if kind is not Kind.IF:
            del self._breaks[earlier_breaks:]
        return read._replace(breaks=breaks, is_end_a_guess=self._is_end_a_guess)

    def _branches(self, kind: Kind, first: Header) -> list[Branch]:
        cursor, start = self._cursor, first.keyword.start
        branches = [self._branch(kind, first, start)]
        while kind is Kind.IF and branches[-1].header.tokens and self._has_else(branches[-1], start):
            is_chain = self._reading is not _Reading.CLOSED or branches[-1].closer is not None
            header = headers.otherwise(cursor, joins_if=is_chain)
            if header is None:
                break
            branches.append(self._branch(kind, header, start))
        if branches[-1].closer is None and self._reading is not _Reading.BY_LAYOUT:
            raise _UnclosedError
        return branches

    def _has_else(self, branch: Branch, start: int) -> bool:
        """Says whether an `else` here would be this test's, and not that of one around it."""
        cursor = self._cursor
        if branch.closer is None:
            return self._reading is not _Reading.BY_LAYOUT or not self._is_outdented(start)
        if branch.opener is None:
            return False
        has_block = cursor.is_at_opener(1 + (cursor.peek(1).text == ":"))
        has_test = cursor.is_at(words.ELSE_IF) or cursor.is_at(foreign_words.IF, 1)
        is_marked = branch.header.mark is not None and branch.header.mark.kind == "word"
        return has_block or ((is_marked or has_test) and not self._is_outdented(start))

    def _branch(self, kind: Kind, header: Header, start: int) -> Branch:
        cursor = self._cursor
        opener = cursor.take() if cursor.is_at_opener() else None
        if opener is None and self._reading is _Reading.BY_LAYOUT:
            self._laid_out_body(header, start)
        else:
            self._statements()
        end, closer = cursor.last.end, cursor.closer()
        if closer and closer.kinds:
            is_its_own = kind in closer.kinds
            if self._reading is _Reading.BY_LAYOUT:
                # A closer that names another kind can be no other's, if nothing around this is still foreign.
                is_misnamed = self._depth == 0 and Kind.PROGRAM not in closer.kinds
                is_its_own = (is_its_own or is_misnamed) and not self._is_outdented(start)
        else:
            is_its_own = opener is not None or self._is_spare_closer(start)
        if closer and is_its_own:
            return Branch(header, opener, end, cursor.take(closer.length))
        if opener and not cursor.is_at(foreign_words.ELSE):
            raise _UnclosedError
        return Branch(header, opener, end, None)

    def _is_outdented(self, start: int) -> bool:
        token = self._cursor.peek()
        return token.starts_line and self._draft.depth(token.start) < self._draft.depth(start)

    def _is_spare_closer(self, start: int) -> bool:
        """Says whether a plain closer ends a body that had no opener, and not the block around that."""
        cursor, site = self._cursor, self._cursor.site
        if cursor.closer() is None or self._is_outdented(start):
            return False
        if self._depth or not site.open_blocks:
            return True
        around = site.header_start(site.open_blocks[-1])
        if cursor.peek().starts_line and self._draft.depth(around) < self._draft.depth(start):
            return True
        if cursor.peek().text not in site.words.closers:
            return True
        spare = ahead = 0
        while (token := cursor.peek(ahead)).kind != "end" and spare <= len(site.open_blocks):
            spare += (token.text in site.words.closers) - (token.text in site.words.openers)
            ahead += 1
        return spare > len(site.open_blocks)

    def _laid_out_body(self, header: Header, start: int) -> None:
        cursor, depth = self._cursor, self._draft.depth(start)

        def is_indented() -> bool:
            return not cursor.peek().starts_line or self._draft.depth(cursor.peek().start) > depth

        count, is_python = 0, header.mark is not None and header.mark.text == ":"
        while not self._is_body_over() and (count == 0 or is_indented()):
            self._is_end_a_guess |= (count > 0 and not is_python) or not is_indented()
            self._statement()
            count += 1

    def _repeat(self, header: Header) -> Construct:
        cursor = self._cursor
        opener = cursor.take() if cursor.is_at_opener() else None
        while not self._is_body_over() and (opener or not self._is_at_last_test()):
            self._statement()
        end, closer = cursor.last.end, cursor.closer()
        branch = Branch(header, opener, end, cursor.take(closer.length) if closer and opener else None)
        if not cursor.is_at((*words.UNTIL, *foreign_words.WHILE)):
            raise _UnclosedError
        test = headers.with_condition(cursor, 2 if cursor.word(1) == "que" else 1)
        if test and test.mark and test.mark.starts_line:
            # That `do` starts the next loop.
            cursor.position -= 1
            test = test._replace(mark=None)
        if test is None or test.mark or cursor.is_at_opener():
            raise _UnclosedError
        return Construct(Kind.REPEAT, [branch], test._replace(mark=cursor.take_if(";")))

    def _is_at_last_test(self) -> bool:
        """Says whether this is a `while (…);`, which has no body of its own."""
        cursor, start = self._cursor, self._cursor.position
        is_test = cursor.is_at(foreign_words.WHILE) and headers.with_condition(cursor, 1) is not None
        is_last = is_test and cursor.peek().text == ";"
        cursor.position = start
        return is_last

    def _switch(self, header: Header) -> Construct:
        cursor = self._cursor
        opener = cursor.take() if cursor.is_at_opener() else None
        branches = [Branch(header, opener, cursor.last.end, None)]
        while label := headers.label(cursor):
            branches.append(self._case(label))
        closer = cursor.closer()
        if len(branches) == 1 or closer is None or (closer.kinds and Kind.SWITCH not in closer.kinds):
            raise _UnclosedError
        return Construct(Kind.SWITCH, branches, Header(cursor.take(closer.length), []))

    def _case(self, label: Header) -> Branch:
        cursor = self._cursor
        opener = cursor.take() if cursor.is_at_opener() else None
        end, closer, returns = cursor.last.end, None, False
        while True:
            if opener and closer is None and (found := cursor.closer()):
                closer = cursor.take(found.length)
            elif self._is_body_over() or self._is_at_label():
                break
            else:
                returns = cursor.is_at(foreign_words.RETURN)
                self._statement()
                end = cursor.last.end
        is_left = self._breaks and self._breaks[-1].end == end and self._is_alone(self._breaks[-1])
        return Branch(label, opener, end, closer, self._breaks.pop() if is_left else None, returns)

    def _is_alone(self, statement: RoughToken) -> bool:
        """Says whether a statement is not the bare body of a test, as in `if (a) break;`."""
        before = self._cursor.site.data[self._draft.line_start(statement.start) : statement.start].rstrip()
        return not before.endswith(b")")

    def _is_at_label(self) -> bool:
        start = self._cursor.position
        found = headers.label(self._cursor)
        self._cursor.position = start
        return found is not None

    def rest_of_block(self, kind: Kind | None = None) -> RoughToken:
        self._statements()
        closer = self._cursor.closer()
        if closer is None or (closer.kinds and kind not in closer.kinds):
            raise _UnclosedError
        return self._cursor.take(closer.length)

    def _is_body_over(self) -> bool:
        cursor = self._cursor
        return cursor.peek().kind == "end" or cursor.closer() is not None or cursor.is_at(_DIVIDERS)

    def _statements(self) -> None:
        while not self._is_body_over():
            self._statement()

    def _statement(self) -> None:
        cursor = self._cursor
        self._depth += 1
        if self._depth > _DEEPEST:
            raise _UnclosedError
        if cursor.is_at(words.BREAK) and (cursor.peek(1).text == ";" or cursor.peek(1).starts_line):
            self._breaks.append(cursor.take(1 + (cursor.peek(1).text == ";")))
        elif self.construct() is None:
            self._simple_statement()
        self._depth -= 1

    def _simple_statement(self) -> None:
        """Passes a statement with any block of its own. Its `;` may be missing."""
        cursor, own = self._cursor, self._cursor.site.words
        is_first, lists = True, 0
        while (token := cursor.peek()).kind != "end":
            if token.text == "{" and not is_first and cursor.last.text.endswith(("=", ",")):
                lists += 1
            elif lists and token.text == "}":
                lists -= 1
            elif token.text in own.openers or (is_first and cursor.is_at_opener()):
                cursor.take()
                self.rest_of_block()
                return
            elif not is_first and not lists and self._is_statement_over():
                return
            if cursor.take().text == ";" and not lists:
                return
            is_first = False

    def _is_statement_over(self) -> bool:
        cursor = self._cursor
        token, last = cursor.peek(), cursor.last
        if token.text in cursor.site.words.closers:
            return True
        # After a type, `fim` is a name that is being declared.
        is_complete = ends_operand(last) and last.text not in cursor.site.words.reserved
        if token.starts_line:
            return ends_operand(last) or last.text in ("++", "--", "}")
        return is_complete and self._is_body_over()

"""Reads the first line of a construct, or of one of its branches."""

from lotus_lang.parsing.recovery import foreign_words
from lotus_lang.parsing.recovery.constructs import words
from lotus_lang.parsing.recovery.constructs.cursor import Cursor, ends_operand, folded
from lotus_lang.parsing.recovery.constructs.shapes import Header
from lotus_lang.parsing.recovery.constructs.words import Kind
from lotus_lang.parsing.recovery.tokens import RoughToken

_LONGEST_HEADER = 120
_JOINING_WORDS = (*foreign_words.AND, *foreign_words.OR)


def opening(cursor: Cursor) -> tuple[Kind, Header] | None:
    """Reads the header of a construct. If there is none, the cursor stays."""
    if cursor.is_at(words.REPEAT) and (cursor.peek(1).starts_line or not _counts(cursor)):
        return None if cursor.peek(1).text in ("(", ";") else (Kind.REPEAT, Header(cursor.take(), []))
    if not cursor.is_at(tuple(words.STARTS)):
        return None
    kind, start = words.STARTS[cursor.word()], cursor.position
    is_select_case = kind is Kind.SWITCH and cursor.word(1) in words.CASE
    header = with_condition(cursor, 1 + is_select_case)
    is_label = (
        header and folded(header.keyword) == "case" and not (header.mark and header.mark.kind == "word")
    )
    if header is None or is_label or (header.mark is None and cursor.peek().text == ";"):
        cursor.position = start
        return None
    return kind, header


def _counts(cursor: Cursor) -> bool:
    """Tells FiatTipo's counted `Repita` from VisuAlg's, which has only its body after it."""
    return cursor.word() == "repita" and (cursor.peek(1).text == "(" or cursor.word(2) == "de")


def with_condition(cursor: Cursor, keywords: int) -> Header | None:
    """Reads so many keywords, what follows them up to the body, and the body's mark."""
    keyword, start, depth = cursor.take(keywords), cursor.position, 0
    while cursor.position - start < _LONGEST_HEADER and (token := cursor.peek()).kind != "end":
        is_first = cursor.position == start
        if not is_first and (_is_at_mark(cursor, depth) or _is_over(cursor, depth)):
            break
        if is_first and (token.starts_line or token.text == ";"):
            break
        depth += (token.text == "(") - (token.text == ")")
        cursor.take()
    tokens = cursor.since(start)
    if not tokens:
        return None
    # A shell script has `; then`.
    length = 2 if cursor.peek().text == ";" and cursor.word(1) in foreign_words.THEN else 1
    return Header(keyword, tokens, cursor.take(length) if length == 2 or _is_at_mark(cursor, 0) else None)


def _is_at_mark(cursor: Cursor, depth: int) -> bool:
    if cursor.peek().text == ":":
        return depth == 0
    return cursor.is_at(words.BODY_MARKS) or (cursor.peek().text == "~" and cursor.is_at_opener(1))


def _is_over(cursor: Cursor, depth: int) -> bool:
    token, last = cursor.peek(), cursor.last
    if token.text in cursor.site.words.openers:
        return True
    if depth > 0:
        return False
    is_complete = ends_operand(last) and folded(last) not in (*_JOINING_WORDS, *words.UNTIL, "de", "to")
    goes_on = (
        folded(token) in _JOINING_WORDS and not cursor.peek(1).starts_line and cursor.is_at(_JOINING_WORDS)
    )
    ends_here = (token.starts_line and not goes_on) or cursor.is_at_opener() or cursor.closer() is not None
    return token.text == ";" or (is_complete and ends_here)


def otherwise(cursor: Cursor, *, joins_if: bool) -> Header | None:
    """Reads an `else`, or an `else if` in one word. With `joins_if`, it may be in two."""
    is_else = cursor.is_at(foreign_words.ELSE)
    is_two_words = is_else and cursor.is_at(foreign_words.IF, 1) and not cursor.peek(1).starts_line
    if cursor.is_at(words.ELSE_IF) or (is_two_words and joins_if):
        start = cursor.position
        if header := with_condition(cursor, 1 + is_two_words):
            return header
        cursor.position = start
    return Header(cursor.take(), [], cursor.take_if(":")) if is_else else None


def label(cursor: Cursor) -> Header | None:
    """Reads `case 1, 2:`, `default:`, or Pascal's bare `1, 2:`. If there is none, the cursor stays."""
    is_case = cursor.is_at(words.CASE)
    if is_case and cursor.word(1) in ("contrario", "else"):
        return Header(cursor.take(2), [], cursor.take_if(":"))
    if cursor.is_at((*words.DEFAULT, *foreign_words.ELSE)):
        return Header(cursor.take(), [], cursor.take_if(":"))
    start, first = cursor.position, cursor.peek()
    if not is_case and first.kind not in ("number", "string"):
        return None
    keyword = cursor.take() if is_case else RoughToken("word", "", first.start, first.start)
    tokens = _values(cursor)
    mark = cursor.take_if(":", *foreign_words.THEN)
    if tokens and (mark or (is_case and cursor.word() != "of")):
        return Header(keyword, tokens, mark)
    cursor.position = start
    return None


def _values(cursor: Cursor) -> list[RoughToken]:
    start = cursor.position
    while cursor.position - start < _LONGEST_HEADER and cursor.word() not in (
        ":",
        ";",
        "",
        *words.BODY_MARKS,
    ):
        token, last = cursor.peek(), cursor.last
        if cursor.position > start and ends_operand(last) and folded(last) not in words.UNTIL:
            is_statement = token.kind == "word" and folded(token) not in words.UNTIL
            if is_statement or token.starts_line or cursor.is_at_opener():
                break
        cursor.take()
    return cursor.since(start)

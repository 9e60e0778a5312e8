"""Names the punctuation that recovery takes to be the same in every language that has it."""

from collections.abc import Sequence
from functools import cache

from lotus_lang.language import Language
from lotus_lang.parsing.recovery import costs

# Each opening bracket is paired with the one that closes it.
BRACKETS = {"(": ")", "[": "]"}
CLOSING_BRACKETS = tuple(BRACKETS.values())
SEPARATORS = (",", ":")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
# In raw print text, a value stands between two of these.
INTERPOLATION_MARK = "$"
# Each of these ends a value that another token started.
CLOSING_MARKS = (*CLOSING_BRACKETS, INTERPOLATION_MARK)


@cache
def insertion_costs(language: Language) -> dict[str, float]:
    """Gives the cost of inserting each mark. A hint names the first of them that fits."""
    return {
        language.statement_end: costs.MISSING_END_WITHIN_LINE,
        ")": costs.MISSING_CLOSING_BRACKET,
        "]": costs.MISSING_CLOSING_BRACKET,
        INTERPOLATION_MARK: costs.MISSING_INTERPOLATION_MARK,
        "(": costs.MISSING_OPENING_PARENTHESIS,
        ":": costs.MISSING_COLON,
        ",": costs.MISSING_COMMA,
        "[": costs.MISSING_OPENING_SQUARE_BRACKET,
        language.assignment_sign: costs.MISSING_ASSIGNMENT_SIGN,
    }


def closing(texts: Sequence[str], opening: int) -> int | None:
    """Finds the place of the bracket that closes the one at a place."""
    depth = 0
    for index in range(opening, len(texts)):
        depth += (texts[index] in BRACKETS) - (texts[index] in CLOSING_BRACKETS)
        if depth == 0:
            return index
    return None

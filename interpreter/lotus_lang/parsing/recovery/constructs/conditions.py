"""Translates the operators of a condition, which belong to its construct as much as `entao` does."""

from collections.abc import Iterator
from itertools import accumulate

from lotus_lang.diagnostics.model import Edit, apply_edits
from lotus_lang.parsing.recovery import foreign_words
from lotus_lang.parsing.recovery.constructs.cursor import ends_operand, folded
from lotus_lang.parsing.recovery.draft import to_str
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken

_LOGIC = tuple(word for word in (*foreign_words.AND, *foreign_words.OR) if word not in ("&", "|"))
_BINARY = (*_LOGIC, "=", "<>", "mod")
_NEGATIONS = ("not", "nao", "!")
_COMPARISONS = ("=", "==", "<>", "!=", "<", "<=", ">", ">=")


def depths(tokens: list[RoughToken]) -> list[int]:
    """Counts the parentheses that are open after each token."""
    return list(accumulate((token.text == "(") - (token.text == ")") for token in tokens))


def is_balanced(tokens: list[RoughToken]) -> bool:
    return not tokens or depths(tokens)[-1] == min(depths(tokens)) == 0


def is_enclosed(tokens: list[RoughToken]) -> bool:
    return tokens[0].text == "(" and 0 not in depths(tokens)[:-1]


def own_operators(site: ErrorSite, tokens: list[RoughToken]) -> Iterator[Edit]:
    follows_operand = False
    for token, following in zip(tokens, [*tokens[1:], None], strict=True):
        word = folded(token)
        starts_value = following is not None and (following.kind != "symbol" or following.text == "(")
        is_operator = word in _BINARY if follows_operand else word in _NEGATIONS and starts_value
        own = site.words.meant_by(word) if is_operator else []
        if own and own[-1] != token.text:
            yield site.edit(token.start, token.end, "==" if word == "=" else own[-1])
        follows_operand = ends_operand(token) and not is_operator


def translated(site: ErrorSite, tokens: list[RoughToken]) -> str:
    start, end = tokens[0].start, tokens[-1].end
    edits = [edit.moved(-start) for edit in own_operators(site, tokens)]
    return to_str(apply_edits(site.data[start:end], edits))


def may_group_otherwise(tokens: list[RoughToken]) -> bool:
    """Says whether the meaning rests on precedence, as in `a ou b e c` and `nao a > b`: languages differ."""
    levels: list[set[str]] = [set()]
    for token in tokens:
        word, level = folded(token), levels[-1]
        if word == "(":
            levels.append(set())
        elif word == ")" and len(levels) > 1:
            levels.pop()
        elif word in _LOGIC:
            if word in foreign_words.AND and "or" in level:
                return True
            level.discard("not")
            level.add("and" if word in foreign_words.AND else "or")
        elif word in _NEGATIONS:
            level.add("not")
        elif word in _COMPARISONS and "not" in level:
            return True
    return False


def is_logic(token: RoughToken) -> bool:
    return folded(token) in (*_LOGIC, *_NEGATIONS)

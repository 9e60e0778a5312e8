"""What a language's `habits.py` declares: how people write it wrongly, and how it is written."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import NamedTuple

from lotus_lang.diagnostics.model import Message
from lotus_lang.language import Language
from tree_sitter_grammars._binding import symbols

# How other languages spell each thing, in lower case.
AND = ("&&", "and", "e", "&")
OR = ("||", "or", "ou", "|")
NOT = ("!", "not", "nao", "não", "~")
EQUAL = ("=", "===", "is")
UNEQUAL = ("<>", "!==")
ASSIGN = (":=", "<-", "==")
IF = ("if", "se", "check")
ELSE = ("else", "porem", "porém", "senao", "senão", "nottrue")
WHILE = ("while", "enquanto", "loop")
FOR = ("for", "repita", "para")
RETURN = ("return", "devolve", "retorne", "retorna")
FUNCTION = ("def", "function", "func", "funct", "fun", "fn", "funcao", "função", "procedure")
READERS = ("scan", "scanln", "scanf", "read", "input", "entrada")
INTEGER = ("int", "integer", "inteiro", "long", "short")
REAL = ("float", "double", "real", "flutuante")
BOOLEAN = ("bool", "boolean", "booleano", "logico")
TEXT = ("string", "str", "conjuntodepalavras", "cadeia")
CHARACTER = ("char", "caracter", "caractere")
VOID = ("void", "vazio")
TYPES = (*INTEGER, *REAL, *BOOLEAN, *TEXT, *CHARACTER, *VOID)
BLOCK_WORDS = {"{": "}", "begin": "end", "inicio": "fim", "início": "fim", "@b": "@e"}
OPERATORS = {"%": ("mod",), "==": EQUAL, "!=": UNEQUAL, "<=": ("=<",), ">=": ("=>",)}


class Context(NamedTuple):
    """What a rewrite may need to know besides the text that it matched."""

    words: "Vocabulary"
    dialect: str
    # The name of the function that the error is in.
    function: str


class Rewrite(NamedTuple):
    """A construct of another language. The pattern is tried at each token of the failing statement."""

    pattern: str
    # A template for `Match.expand`, or a function that may decline with None.
    into: str | Callable[[re.Match[str], Context], str | None]
    # An entry of the `syntax` catalogue. It may use {language}, {found} and {right}.
    key: str
    # False where the new text only keeps the analysis going, and does not mean the same.
    is_fix: bool = True
    cost: float = 1.5
    # Whether it is right even if the failing token then fails again.
    settles: bool = False
    # Whether the old text declares its group `name`, of its group `type` or else an integer.
    declares: bool = False


class Habits(NamedTuple):
    # The language's own token, and what people write for it.
    spellings: Mapping[str, tuple[str, ...]]
    rewrites: tuple[Rewrite, ...]
    # Tokens that a new name follows, besides the types.
    declarers: tuple[str, ...]
    # A header that stands in for one that could not be read, so that its block survives.
    stand_in_header: str
    stand_in_function: str = ""
    other_openers: tuple[str, ...] = ()
    other_closers: tuple[str, ...] = ()
    # Words whose parentheses hold raw text.
    raw_text_after: tuple[str, ...] = ()
    # The sections that declarations stand in, outside a function and inside one.
    sections: tuple[str, str] | None = None
    # The built-in functions.
    calls: tuple[str, ...] = ()
    # For those with a fixed number of arguments, how many commas that makes.
    commas_in: Mapping[str, int] = {}


class Vocabulary:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.habits: Habits = language.part("habits").HABITS
        self.symbols = symbols(language.id)
        self.openers = (language.block_open, *self.habits.other_openers)
        self.closers = (language.block_close, *self.habits.other_closers)
        # What a statement starts after.
        self.boundaries = (";", *self.openers, *self.closers)
        self.reserved = frozenset([*filter(str.isalpha, self.symbols), *language.literals])
        self.declarers = frozenset([*self.habits.declarers, *language.type_names])
        self.rewrites = [(re.compile(each.pattern), each) for each in self.habits.rewrites]
        self.meant: dict[str, list[str]] = {}
        for own, others in self.habits.spellings.items():
            for other in others:
                self.meant.setdefault(other, []).append(own)

    def own_type(self, word: str) -> str | None:
        return next(
            (own for own in self.meant.get(word.lower(), ()) if own in self.language.type_names), None
        )


@cache
def vocabulary(language: Language) -> Vocabulary:
    return Vocabulary(language)


def any_of(words: Iterable[str]) -> str:
    """A pattern for one of these words, in any letter case."""
    return rf"(?i:{'|'.join(words)})\b"


def syntax(name: str, /, **arguments: object) -> Message:
    return Message(f"syntax.{name}", tuple(arguments.items()))

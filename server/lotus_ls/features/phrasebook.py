"""Writes declarations, calls and statements as a language does, from its `editing.toml` and its `docs`."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.catalogue import template
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.program.symbols import Symbol

# Ends a built-in's last parameter, if that takes any number of arguments.
REPEATS = "…"
_SEPARATOR = ", "


class Phrasebook(NamedTuple):
    """A language's `editing.toml` sets these fields, and its table `dialects.<name>` overrides them."""

    # How each kind of thing is declared, as patterns for `str.format`.
    function: str = ""
    builtin: str = "{name}({parameters}) {type}"
    variable: str = "{type} {name}"
    parameter: str = "{type} {name}"
    # Stands for the `name` of a variable or parameter that is an array.
    array: str = "{name}[{length}]"
    # A struct's `fields` are one `field` for each, around its `declaration` as a variable.
    struct: str = ""
    field: str = ""
    # What comes before a called function's name, and around its arguments.
    call_mark: str = ""
    arguments_open: str = "("
    arguments_close: str = ")"
    # Tokens that a newly declared name follows, besides a comma, a type and a word that declares.
    before_new_names: Sequence[str] = ()
    # The types of node that fold, besides `block`.
    folds: Sequence[str] = ()
    # In LSP's snippet syntax, by the word that each starts with.
    snippets: Mapping[str, str] = {}
    # Snippets for the top level that start with no keyword of their own, such as the entry point.
    definitions: Mapping[str, str] = {}
    # Keywords that the grammar takes in more places than the language does.
    only_inside: Mapping[str, Sequence[str]] = {}
    only_first: Sequence[str] = ()
    # Built-ins that give no value, and the one whose argument each may be all the same.
    argument_of: Mapping[str, str] = {}


class Signature(NamedTuple):
    """A signature is the line that declares a function or built-in."""

    label: str
    # Where each parameter is in the label, in characters.
    parameters: tuple[tuple[int, int], ...] = ()


@cache
def phrasebook(rules: Rules) -> Phrasebook:
    folder = files(f"lotus_lang.languages.{rules.language.id}")
    table = tomllib.loads(folder.joinpath("editing.toml").read_text("utf-8"))
    dialects = table.pop("dialects", {})
    return Phrasebook(**table | dialects.get(rules.dialect, {}))


def documentation(rules: Rules, word: str) -> Message | None:
    """Finds what the language's `docs` say of a word. An entry `word-dialect` comes before `word`."""
    keys = (f"{rules.language.id}:docs.{name}" for name in (f"{word}-{rules.dialect}", word))
    return next((message(key) for key in keys if template(key)), None)


def without_placeholders(snippet: str) -> str:
    """Turns a snippet into an example to read."""
    text = re.sub(r"\$\{\d+:([^}]*)\}", r"\1", snippet.replace("\t$0", "\t…"))
    return re.sub(r"(?<!\\)\$\d", "", text).replace("\\$", "$").replace("\t", "    ")


def declared_as(rules: Rules, symbol: Symbol) -> str:
    """Writes a symbol's declaration in the language's own syntax."""
    book = phrasebook(rules)
    if symbol.kind == "function":
        return function_signature(rules, symbol).label
    if symbol.kind == "struct":
        fields = (book.field.format(declaration=declared_as(rules, field)) for field in symbol.members)
        return book.struct.format(name=symbol.name, fields="".join(fields))
    return _typed(rules, book.variable, symbol)


def _typed(rules: Rules, form: str, symbol: Symbol) -> str:
    name, held = symbol.name, symbol.type
    if held.kind == "array":
        name, held = phrasebook(rules).array.format(name=name, length=symbol.length or ""), held.element
    return form.format(name=name, type=rules.type_name(held))


def function_signature(rules: Rules, function: Symbol) -> Signature:
    book = phrasebook(rules)
    parameters = [_typed(rules, book.parameter, parameter) for parameter in function.members]
    return _signature(book.function, function.name, parameters, rules.type_name(function.type))


def builtin_signature(rules: Rules, name: str) -> Signature:
    builtin = rules.BUILTINS[name]
    result = rules.type_name(builtin.result) if builtin.result else ""
    return _signature(phrasebook(rules).builtin, name, builtin.parameters, result)


def _signature(form: str, name: str, parameters: Sequence[str], result: str) -> Signature:
    before, after = (part.format(name=name, type=result) for part in form.split("{parameters}"))
    spans, at = [], len(before)
    for parameter in parameters:
        spans.append((at, at + len(parameter)))
        at += len(parameter) + len(_SEPARATOR)
    return Signature((before + _SEPARATOR.join(parameters) + after).rstrip(), tuple(spans))


def parameter_name(written: str) -> str:
    """Takes the name out of a built-in's parameter: `codes` out of `int codes[]`."""
    *_type, name = written.split()
    return name.removesuffix(REPEATS).removesuffix("[]")

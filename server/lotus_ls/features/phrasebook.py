"""How a language writes declarations, calls and statements: its `editing.toml` and its `docs`."""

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


class Phrasebook(NamedTuple):
    function: str = ""
    variable: str = "{type} {name}"
    parameter: str = "{type} {name}"
    # What comes before a called function's name, and around its arguments.
    call_mark: str = ""
    arguments_open: str = "("
    arguments_close: str = ")"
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
    """The entry `word-dialect` comes before `word`."""
    keys = (f"{rules.language.id}:docs.{name}" for name in (f"{word}-{rules.dialect}", word))
    return next((message(key) for key in keys if template(key)), None)


def without_placeholders(snippet: str) -> str:
    """A snippet as an example to read."""
    text = re.sub(r"\$\{\d+:([^}]*)\}", r"\1", snippet.replace("\t$0", "\t…"))
    return re.sub(r"(?<!\\)\$\d", "", text).replace("\\$", "$").replace("\t", "    ")


def declared_as(rules: Rules, symbol: Symbol) -> str:
    """A symbol's declaration, in the language's own syntax."""
    if symbol.kind == "function":
        return function_signature(rules, symbol).label
    if symbol.kind == "struct":
        fields = "".join(f"    {declared_as(rules, each)};\n" for each in symbol.members)
        return f"{symbol.name} {rules.language.block_open}\n{fields}{rules.language.block_close}"
    return _typed(rules, phrasebook(rules).variable, symbol)


def _typed(rules: Rules, form: str, symbol: Symbol) -> str:
    name, held = symbol.name, symbol.type
    if held.kind == "array":
        name, held = f"{name}[{symbol.length or ''}]", held.element
    return form.format(name=name, type=rules.type_name(held))


def function_signature(rules: Rules, function: Symbol) -> Signature:
    book = phrasebook(rules)
    before, _, after = book.function.partition("{parameters}")
    words = {"name": function.name, "type": rules.type_name(function.type)}
    parameters = [_typed(rules, book.parameter, each) for each in function.members]
    return _signature(before.format_map(words), parameters, after.format_map(words))


def builtin_signature(rules: Rules, name: str) -> Signature:
    builtin = rules.BUILTINS[name]
    if phrasebook(rules).arguments_open != "(":
        return _signature(f"{name} ", builtin.parameters, "")
    result = f" {rules.type_name(builtin.result)}" if builtin.result else ""
    return _signature(f"{name}(", builtin.parameters, f"){result}")


def _signature(before: str, parameters: Sequence[str], after: str) -> Signature:
    spans, at = [], len(before)
    for each in parameters:
        spans.append((at, at + len(each)))
        at += len(each) + len(", ")
    return Signature((before + ", ".join(parameters) + after).rstrip(), tuple(spans))


def parameter_name(written: str) -> str:
    """`codes` for a built-in's `int codes[]`."""
    return written.split()[-1].rstrip("[]…")

"""What each diagnostic code means, with examples.

The words are the catalogue entries `explanation.<code>`, `<code>-meaning` and `<code>-why`. The examples
are in `languages/<id>/examples.toml`, a table for each code that the language can give. A lint has both
in its own TOML file: `title`, `meaning` and `why` in each locale, and `[examples.<id>]`. In an example:

- `wrong` and `right` are statements, which take the place of `…` in the language's `frame`;
- `before` goes above both;
- with `whole = true`, they are programs and need no frame;
- `input` is a line that both read.
"""

import textwrap
import tomllib
from functools import cache
from importlib import resources
from typing import Any, NamedTuple

from lotus_lang.checking.rules import rules_of
from lotus_lang.diagnostics.catalogue import lint_words
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.language import Language
from lotus_lang.languages import all_languages
from lotus_lang.lints import all_lints


class Example(NamedTuple):
    language: Language
    wrong: str
    right: str
    input: str | None


class Explanation(NamedTuple):
    title: Message
    meaning: Message
    why: Message
    examples: tuple[Example, ...]


def explanation(code: str) -> Explanation:
    examples = (examples_of(language_id).get(code) for language_id in all_languages())
    if code in all_lints():
        title, meaning, why = (message(f"{code}.{part}") for part in ("title", "meaning", "why"))
    else:
        title, meaning, why = (message(f"explanation.{code}{part}") for part in ("", "-meaning", "-why"))
    return Explanation(title, meaning, message("explain.why", reason=why), tuple(filter(None, examples)))


def can_give(language: Language, code: str) -> bool:
    """Tells whether a language's programs can get a code. A lint need not have an example in each."""
    if lint := all_lints().get(code):
        return any(lint.applies_to(rules_of(language, dialect)) for dialect in language.dialects)
    return code in examples_of(language.id)


@cache
def examples_of(language_id: str) -> dict[str, Example]:
    file = resources.files(f"lotus_lang.languages.{language_id}") / "examples.toml"
    tables = tomllib.loads(file.read_text(encoding="utf-8"))
    frame = tables.pop("frame", None)
    for code in all_lints():
        if table := lint_words(code).get("examples", {}).get(language_id):
            tables[code] = table

    def program(table: dict[str, Any], side: str) -> str:
        text: str = table[side].rstrip()
        if frame and not table.get("whole"):
            text = frame.replace("…", textwrap.indent(text, "    ")).rstrip()
        return f"{table.get('before', '').rstrip()}\n{text}\n".lstrip("\n")

    language = all_languages()[language_id]
    return {
        code: Example(language, program(table, "wrong"), program(table, "right"), table.get("input"))
        for code, table in tables.items()
    }

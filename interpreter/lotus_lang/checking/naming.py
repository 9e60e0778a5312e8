"""What a name may look like."""

import re
from collections.abc import Container
from typing import Literal, NamedTuple

from lotus_lang.diagnostics.model import Message, Severity, message
from lotus_lang.program.symbols import Kind

Case = Literal["lower", "upper"]


class CaseRule(NamedTuple):
    """How a name must start, and how much that matters."""

    case: Case
    severity: Severity


class Naming(NamedTuple):
    underscores: Literal["anywhere", "not-first", "never"] = "anywhere"
    longest: int | None = None
    function_case: CaseRule | None = None
    variable_case: CaseRule | None = None

    def case(self, kind: Kind) -> CaseRule | None:
        return self.function_case if kind == "function" else self.variable_case


class NameProblem(NamedTuple):
    code: str
    message: Message
    severity: Severity = "error"


def name_problem(name: str, kind: Kind, naming: Naming, reserved: Container[str]) -> NameProblem | None:
    """Finds the first thing that is wrong with a name, as a bad name is one mistake."""
    if name in reserved:
        return NameProblem("reserved-word", message("names.reserved", name=name))
    if len(name.split()) > 1:
        return NameProblem("syntax-error", message("slips.space-in-name", name=name))
    if character := _bad_character(name, naming):
        return NameProblem("identifier-character", character)
    miscased = None
    if (rule := naming.case(kind)) and name[0].isupper() != (rule.case == "upper"):
        key = f"names.{'function' if kind == 'function' else 'variable'}-{rule.case}"
        miscased = NameProblem("identifier-case", message(key, name=name), rule.severity)
    if naming.longest and len(name) > naming.longest and not (miscased and miscased.severity == "error"):
        text = message("names.length", name=name, length=len(name), limit=naming.longest)
        return NameProblem("identifier-length", text)
    return miscased


def _bad_character(name: str, naming: Naming) -> Message | None:
    if name.isascii() and name.isalnum() and not name[0].isdigit():
        return None
    if not name or name[0] in "0123456789":
        return message("names.leading-digit", name=name)
    if name[0] == "_" and naming.underscores == "not-first":
        return message("names.leading-underscore", name=name)
    found = re.search(r"[^A-Za-z0-9]" if naming.underscores == "never" else r"[^A-Za-z0-9_]", name)
    if found is None:
        return None
    key = "names.accent" if found.group().isalpha() else "names.symbol"
    return message(key, name=name, character=found.group())


def legal_name(
    name: str, kind: Kind, naming: Naming, reserved: Container[str], taken: Container[str] = ()
) -> str:
    """Gives the nearest name that has no problem and is not taken."""
    if not name.isascii():
        import unicodedata

        # The Polish stroke is part of its letter, so decomposing does not remove it.
        letters = unicodedata.normalize("NFKD", name.translate(str.maketrans("łŁ", "lL")))
        name = letters.encode("ascii", "ignore").decode()
    words: list[str] = re.findall(r"[A-Za-z0-9]+", name) or ["value"]
    if naming.underscores == "never":
        stem = words[0] + "".join(word[0].upper() + word[1:] for word in words[1:])
    else:
        stem = "_".join(words)
    rest = stem.lstrip("0123456789_")
    stem = (rest or "value") + stem[: len(stem) - len(rest)].strip("_")
    if rule := naming.case(kind):
        stem = stem.lower() if stem.isupper() and rule.case == "lower" else stem
        stem = (stem[0].upper() if rule.case == "upper" else stem[0].lower()) + stem[1:]
    longest = naming.longest or len(stem) + 9
    found, number = stem[:longest], 1
    while found in reserved or found in taken:
        found, number = stem[: longest - len(str(number))] + str(number), number + 1
    return found

"""Offers the rewrites that several languages need, each taking the words in which they differ.

The patterns suit a language whose statements end with `;`, as C's do. A language picks those that it wants.
"""

import re
from itertools import accumulate

from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.foreign_words import FOR, FUNCTION, IF, RETURN, VOID, WHILE
from lotus_lang.parsing.recovery.habits import Rewrite, RewriteContext, Rewritten
from lotus_lang.parsing.recovery.patterns import NAME, PLACE, TYPE, VALUE, any_of, has_call


def updates(assign: str, mixes_numbers: bool = True) -> tuple[Rewrite, ...]:
    """Rewrites `i++` and `i += 2`. Unless the language mixes numbers, a float gets `1.0` and `2.0`."""

    def spelt_out(found: re.Match[str], context: RewriteContext) -> str | Rewritten | None:
        place, value = found["place"], found.groupdict().get("value", "1").strip()
        if context.is_within_value:
            return None if "value" in found.re.groupindex else Rewritten(place, "foreign.update-in-value")
        value = value if re.fullmatch(r'[\w.]+|"[^"]*"', value) else f"({value})"
        if not mixes_numbers and value.isdigit() and context.has_fraction(place):
            value += ".0"
        if has_call(place):
            return Rewritten(f"{place} {assign} _ {found['sign']} {value}", "foreign.update-with-call")
        return f"{place} {assign} {place} {found['sign']} {value}"

    end = r"(?=[ \t]*(?:[;:\r\n]|\)\s*(?:\{|$)|$))"
    return (
        Rewrite(
            rf"(?P<place>{PLACE}) ?(?P<at>(?P<sign>[-+])(?P=sign)){end}",
            spelt_out,
            "no-operator",
            cost=costs.UNMISTAKABLE_HABIT,
        ),
        Rewrite(
            rf"(?P<at>(?P<sign>[-+])(?P=sign))(?P<place>{PLACE}){end}",
            spelt_out,
            "no-operator",
            cost=costs.UNMISTAKABLE_HABIT,
        ),
        Rewrite(
            rf"(?P<place>{PLACE}) *(?P<at>(?P<sign>[-+*/%])=)(?P<value>{VALUE}?){end}",
            spelt_out,
            "no-operator",
        ),
    )


def bare_conditions(*keywords: str, opener: str) -> Rewrite:
    """Gives `if x > 1` its parentheses."""
    # The condition ends at the opener, or where it would in C, Python or Pascal.
    ending = rf"(?=[ \t]*(?:{re.escape(opener)}|[{{:#\r\n]|\b(?i:then|do)\b|$))"
    pattern = rf"(?P<at>{'|'.join(keywords)})\b *(?P<test>[^\s;{{](?:\"[^\"\r\n]*\"|[^;\"\r\n])*?){ending}"

    def enclosed(found: re.Match[str], _: RewriteContext) -> str | None:
        depths = list(accumulate((character == "(") - (character == ")") for character in found["test"]))
        is_bare = depths[-1] == min(depths) == 0 and (len(depths) == 1 or 0 in depths[:-1])
        has_stray_word = re.search(r"\) *\w+$", found["test"])
        return f"{found['at']} ({found['test']})" if is_bare and not has_stray_word else None

    return Rewrite(pattern, enclosed, "bare-condition", cost=costs.BARE_CONDITION, settles=True)


def else_branches(if_word: str, else_word: str, stand_in: str) -> tuple[Rewrite, ...]:
    return (
        Rewrite(
            rf"{else_word}\b(?=\s*[^\s;=])(?!\s*{if_word}\b)",
            stand_in,
            "stray-else",
            is_fix=False,
            cost=costs.STRAY_ELSE,
        ),
        Rewrite(rf"{else_word}\s+(?={if_word}\b)", "", "stray-else", is_fix=False, cost=costs.STRAY_ELSE),
        Rewrite(
            rf"(?P<at>{else_word}) *\([^\r\n]*\)",
            else_word,
            "else-condition",
            is_fix=False,
            cost=costs.DOUBTFUL_HABIT,
        ),
    )


def no_else_if(if_word: str, else_word: str) -> Rewrite:
    pattern = any_of(("elif", "elsif", "elseif", "senaose", "poremse"))
    return Rewrite(
        pattern, f"{else_word} {if_word}", "no-else-if", is_fix=False, cost=costs.UNMISTAKABLE_HABIT
    )


def _in_turn(found: re.Match[str], _: RewriteContext) -> str | Rewritten:
    places = re.findall(rf"({PLACE}) *=", found[0])
    text = "; ".join(f"{place} = {found['number']}" for place in places)
    # In `i = v[i] = 0`, the order decides which element is meant.
    indexes = re.findall(NAME, " ".join(re.findall(r"\[[^\]]*\]", found[0])))
    return Rewritten(text) if set(indexes) & set(places) else text


def named_ends(closer: str) -> Rewrite:
    """Rewrites `fimse` and `end while` after a block that opened as it should."""
    constructs = "|".join((*IF, *WHILE, *FOR))
    pattern = (
        rf"(?i:(?:fim|end)(?:[_-]?(?:{constructs})\b(?! *[(=])| (?:{constructs})(?= *(?:[;#\r\n]|$))));?"
    )
    return Rewrite(pattern, closer, "foreign", cost=costs.NAMED_BLOCK_END)


def stray_cases(stand_in: str) -> tuple[Rewrite, ...]:
    """Names the parts of a switch that is too broken to be read whole."""
    header = rf"(?P<at>{any_of(('switch', 'escolha'))}) *\([^\r\n]*\)(?![ \t]*;)"
    label = rf"(?P<at>{any_of(('case', 'caso', 'default'))})[^:;\r\n]*:"
    return Rewrite(header, stand_in, "no-switch", is_fix=False), Rewrite(label, "", "no-switch", is_fix=False)


def returns(stand_in: str, key: str) -> Rewrite:
    """Names a `return` where there is none. One with a value gets `key`, and `stand_in` keeps the value."""

    def dropped(found: re.Match[str], context: RewriteContext) -> str | Rewritten:
        value = found["value"].strip()
        # A number that is returned from the main part is C's exit status, and no result.
        is_status = value.isdecimal() and context.function in ("", "main", context.forms.entry_point)
        return "" if is_status or not value else Rewritten(stand_in.format(value), key)

    pattern = rf"(?P<at>{any_of(RETURN)})(?! *(?:=|<-)) *(?P<value>{VALUE}?) *(?:;|(?=[\r\n}}]|@e|$))"
    return Rewrite(pattern, dropped, "no-statement", is_fix=False)


def typed_parameters(text: str, context: RewriteContext) -> str | None:
    """Writes a C parameter list in this language's types, each parameter with its own."""
    parameters, last_type = [], None
    for parameter in [] if text.strip() in ("", "void") else text.split(","):
        found = re.fullmatch(rf"\s*(?:(?P<type>{NAME})\s+)?(?P<name>{NAME}\s*(?:\[[^\]]*\])?)\s*", parameter)
        if found is None:
            return None
        if written := found["type"]:
            last_type = context.own_type(written) or written
        if last_type is None:
            return None
        parameters.append(f"{last_type} {found['name']}")
    return ", ".join(parameters)


def _bare_call(found: re.Match[str], context: RewriteContext) -> str | None:
    return f"{found['at']}({found['values']})" if found["at"] in context.calls else None


def _shared_type(found: re.Match[str], context: RewriteContext) -> str | None:
    parameters = typed_parameters(found["list"], context)
    return None if parameters is None else f"({parameters})"


def function_headers(write: str, entry_point: str, entry_type: str, no_result: str) -> Rewrite:
    """Rewrites `int f(int x)`, with or without some keyword. `write` has {type}, {name} and {parameters}."""

    def header(found: re.Match[str], context: RewriteContext) -> str | Rewritten | None:
        parameters = typed_parameters(found["list"], context)
        written = found["type"] or found["result"]
        name = entry_point if found["name"].lower() == "main" else found["name"]
        # After the language's own keyword, or none, a missing type is only that. The entry point's is known.
        is_foreign = found["word"] and found["word"] not in context.reserved
        if parameters is None or not (written or is_foreign or name == entry_point):
            return None
        result = context.own_type(written or (entry_type if name == entry_point else ""))
        text = write.format(type=result or no_result, name=name, parameters=parameters)
        return text if result or (written and written.lower() in VOID) else Rewritten(text)

    pattern = (
        rf"(?:(?:public|static) +)*(?:(?P<word>{any_of(FUNCTION)}) +)?(?:(?P<type>{TYPE}) +)?(?P<name>{NAME})"
        rf" *\((?P<list>[^()\r\n]*)\)(?: *(?:->|:)? *(?P<result>{TYPE}))?(?![ \t]*;)"
    )
    return Rewrite(pattern, header, "function-header", cost=costs.LOOSE_HABIT)


SHARED_TYPE = Rewrite(
    rf"\((?P<list>[^()\r\n]*?, *(?P<at>{NAME}) *(?=[,)\[])[^()\r\n]*)\)", _shared_type, "parameter-type"
)
BARE_CALL = Rewrite(rf"(?P<at>{NAME}) +(?P<values>(?=[\w\"]){VALUE})(?=;)", _bare_call, "bare-call")
JAVA_ARRAY = Rewrite(rf"({NAME}) *(?P<at>\[\w*\]) +({NAME})", r"\1 \3\g<at>", "array-brackets")
JUMPS = Rewrite(rf"(?P<at>{any_of(('break', 'continue'))}) *;", "", "no-statement", is_fix=False)
IMPORTS = Rewrite(
    r"(?P<at>import|using|package|#include)\b[ <][^\r\n=(;]*;?", "", "no-imports", cost=costs.IMPORT
)
# With any other value than a number, `==` is as likely to be what was meant.
CHAINED_ASSIGNMENT = Rewrite(
    rf"(?:{PLACE} *= *)+{PLACE} *(?P<at>=) *(?P<number>[-~]?\d+(?:\.\d+)?)(?= *;)",
    _in_turn,
    "chained-assignment",
    cost=costs.CLEAR_HABIT,
)
CAST = Rewrite(rf"(?P<at>\( *{TYPE} *\))(?= *[\w(])", "_ *", "no-casts", is_fix=False)
CONDITIONAL = Rewrite(r'(?P<at>\?)(?:"[^"\r\n]*"|[^:;"\r\n])++:', "* _ *", "no-conditional", is_fix=False)
POWER = Rewrite(r"\^|\*\*", "* _ *", "no-power", is_fix=False)
TRAILING_COMMA = Rewrite(r",(?= *[\]}] *[;,])", "", "trailing-comma", is_fix=False)
# The name goes too, or each `m[i][j]` further on would be another error.
MATRIX = Rewrite(
    rf"{NAME} *(?P<at>\[\w*(?:\] *\[|, *)[\w, \[\]]*\])(?: *=[^;]*(?=;))?",
    "_",
    "no-matrices",
    is_fix=False,
    cost=costs.UNMISTAKABLE_HABIT,
)
# Python's division of whole numbers would otherwise be taken for a comment, and lose its divisor.
WHOLE_DIVISION = Rewrite(
    r"(?P<at>//)(?= *[\w(][\w .()+*/%\[\]-]*;)", "/", "foreign", is_guess=True, cost=costs.UNMISTAKABLE_HABIT
)

"""The contract of `repair`. `repaired` itself checks that the patched text parses."""

import os
import random
import re
import subprocess
import sys

import pytest

from lotus_lang import limits
from lotus_lang.diagnostics.catalogue import entries, render
from lotus_lang.diagnostics.model import apply_edits
from lotus_lang.languages import all_languages, by_extension
from lotus_lang.parsing.patches import PatchedText, Repair
from support import fixing
from support.catalogues import FULL_LOCALES
from support.cursors import analysed
from support.repairs import PROGRAMS, garbled, repaired, within


def patched(source, result):
    return PatchedText(source, result.patches)


@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: path.name)
def test_a_valid_program_is_left_alone(path):
    assert repaired(by_extension(str(path)).id, path.read_bytes()) == Repair()


def test_a_valid_program_loads_no_recovery():
    code = (
        "import sys; from lotus_lang.languages import all_languages;"
        "from lotus_lang.parsing.repair import repair;"
        "repair(all_languages()['lotus'], 'spec', b'x = 1;');"
        "sys.exit(any('recovery' in name or 'habits' in name for name in sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_any_text_is_made_to_parse_the_same_way_each_time():
    rng = random.Random(2)
    for index in range(600):
        language, source = garbled(rng)
        result = repaired(language, source)
        for error in result.diagnostics:
            said = (error.message, error.hint, *(fix.title for fix in error.fixes))
            assert all(render(words).encode() for words in said if words)
        assert index % 10 or repaired(language, source) == result


@pytest.mark.parametrize(
    ("language", "typed", "completed"),
    [
        ("isengard", "x = \ny = 2;", "x=_;y=2;"),
        ("isengard", "foo(a, ", "foo(a,_);"),
        ("isengard", "foo(a, );", "foo(a,_);"),
        ("isengard", "If (a\ny = 2;", "If(a)BeginEndy=2;"),
        ("isengard", "If (a\n  y = 2;\nEnd", "If(a)Beginy=2;End"),
        ("isengard", "Int\nInt y;", "Int_;Inty;"),
        ("isengard", "In\nx = 1;", "x=1;"),
        ("fiattipo", "^Funcao Vazio f() Inicio\n  X = 1;", "^FuncaoVaziof()InicioX=1;Fim"),
        ("yail", "p.", "p._=_;"),
        ("yail", "x = p.", "x=p._;"),
        ("yail", "write(p.);", "write(p._);"),
        ("yail", "wri\nx = 1;", "x=1;"),
        ("yail", "^f() { }", "^f()_{}"),
        ("lotus", "println($to", "println($to$);"),
        ("lotus", "println($to\nx = 1;", "println($to$);x=1;"),
        ("lotus", "println($);", "println($_$);"),
        ("yapl", "!add <- 1, ", "!add<-1,_;"),
        ("yapl", "check x", "checkx:@b@e"),
    ],
)
def test_half_typed_code_is_completed_with_one_error(language, typed, completed):
    source = within(language, typed)
    result = repaired(language, source)
    assert len(result.diagnostics) == 1
    assert b"".join(patched(source, result).data.split()) == b"".join(within(language, completed).split())


@pytest.mark.parametrize(
    ("language", "code", "name"),
    [
        ("isengard", "Int While;\nWhile = 3;\nOutputln(While + 1);", "While"),
        ("isengard", "Int a, my-var = 1;\nmy-var = my-var + 1;", "my-var"),
        ("lotus", "let x%y: int;\nx%y = 2;\nprintln($x%y$);", "x%y"),
        ("yail", "local { int while; }\nwhile = 1;", "while"),
        ("yapl", "set loop <- 1;\ndspl loop;", "loop"),
    ],
)
def test_a_bad_name_is_patched_in_silence_at_every_use(language, code, name):
    source = within(language, code)
    result = repaired(language, source)
    assert result.diagnostics == ()
    assert patched(source, result).data == source.replace(name.encode(), b"_" * len(name))


def test_a_placeholder_never_covers_source_text():
    source = within("isengard", "x = 1;\nElse Begin End\nx = a ? b : c;")
    text = patched(source, repaired("isengard", source))
    spans = [text.source_span(*found.span()) for found in re.finditer(b"_", text.data)]
    assert len(spans) == 2
    assert all(start == end for start, end in spans)


def test_no_error_of_a_damaged_program_quotes_or_writes_a_placeholder():
    rng = random.Random(5)
    for _ in range(300):
        language, source = garbled(rng)
        analysis = analysed(language, source.replace(b"_", b""))
        assert fixing.placeholders(analysis) == [], source


def test_a_missing_semicolon_is_on_its_own_statement():
    source = b"x = total -- sum\n\n-- next\ny = 2;"
    (error,) = repaired("lotus", source).diagnostics
    assert source[error.start : error.end] == b"total"


@pytest.mark.parametrize("hash_seed", "0123")
def test_a_hint_between_two_keywords_is_the_same_in_every_process(hash_seed):
    code = (
        "from lotus_lang.languages import all_languages; from lotus_lang.parsing.repair import repair;"
        "print(dict(repair(all_languages()['isengard'], 'spec', b'Funcs').diagnostics[0].hint.arguments))"
    )
    environment = {**os.environ, "PYTHONHASHSEED": hash_seed}
    said = subprocess.check_output([sys.executable, "-c", code], env=environment, text=True)
    assert said == "{'right': 'Funct'}\n"


def test_the_words_of_dropped_code_are_listed():
    assert repaired("lotus", b"x = a ? yes ? no;\n").dropped_words >= {"yes", "no"}


@pytest.mark.parametrize(
    ("language", "code"),
    [
        (
            "isengard",
            "^int main() {\n  int i;\n  for (i = 0; i < 3; i++) {\n    f(i); // go\n  }\n  return 0;\n}",
        ),
        ("isengard", "if (a) { x = 1; } else { x = 2; }"),
        ("isengard", "If (a) && (b) Begin End"),
        ("isengard", "Outputln(“Olá, mundo”, “b”);"),
        ("lotus", "int x = 1\nint y = 2;"),
        ("yapl", "set x = 5\ndspl x"),
        ("lotus", "if x > 1:\n    println(a)\nelse:\n    println(b)"),
        ("yail", "x = 1;\nint y;\nreturn y;"),
    ],
)
def test_fixes_alone_translate_a_foreign_program(language, code):
    source = within(language, code)
    for left in range(len(repaired(language, source).diagnostics), 0, -1):
        errors = repaired(language, source).diagnostics
        assert len(errors) == left
        source = apply_edits(source, errors[0].fixes[0].edits)
    assert repaired(language, source) == Repair()


@pytest.mark.parametrize("language", ["lotus", "isengard"])
def test_deep_and_long_code(language):
    opener, closer = all_languages()[language].block_open, all_languages()[language].block_close
    header = all_languages()[language].keywords[1 if language == "lotus" else 3] + f" (a) {opener}\n"
    size = 20_000

    def codes(code):
        return [error.code for error in repaired(language, within(language, code)).diagnostics]

    assert codes("x = " + "(" * size + "1" + ")" * size + ";") == []
    assert codes(header * size + f"{closer}\n" * size) == []
    assert codes("x = " + "1 + " * size + ";") == ["syntax-error"]
    assert codes("x = " + "(" * size + ";") == ["limit-exceeded"]
    assert codes(header * size) == ["limit-exceeded"]
    assert codes("x = 1\n" * 1000) == ["syntax-error"] * (limits.DIAGNOSTICS - 1) + ["limit-exceeded"]


@pytest.mark.parametrize(
    ("source", "key"),
    [(b"x = " + b"(" * 20_000 + b";", "too-deep"), (b"x = ?;\n" * 50, "too-many")],
    ids=["depth", "guesses"],
)
def test_giving_up_says_why(source, key):
    last = repaired("lotus", source).diagnostics[-1]
    assert (last.code, last.message.key) == ("limit-exceeded", f"syntax.{key}")


@pytest.mark.parametrize(
    "make",
    [lambda size: random.Random(3).randbytes(size), lambda size: b"a" * size, lambda size: b"(" * size],
    ids=["binary", "one word", "brackets"],
)
def test_the_largest_garbage_gets_a_bounded_list(make):
    assert 0 < len(repaired("fiattipo", make(limits.FILE_BYTES)).diagnostics) <= limits.DIAGNOSTICS


def test_every_locale_has_the_same_messages():
    def shape(locale):
        return {key: set(re.findall(r"\{(\w+)\}", text)) for key, text in entries("syntax", locale).items()}

    assert all(shape(locale) == shape("en") for locale in FULL_LOCALES)

import pytest

from lotus_lang.checking.rules import rules_of
from lotus_lang.languages import all_languages
from lotus_ls.features.completion import MOST_NAMES, completions
from lotus_ls.features.phrasebook import phrasebook, without_placeholders
from support.cursors import in_english, marked

SHAPES = (
    "^structs { point { int x, y; }; line { point ends[2]; float width; }; }\nglobal { line l; int n; }\n"
)
TWICE = (
    "^Int g;\nFunct Int twice(Int n) Begin Return n; End\n"
    "Funct Void say() Begin End\nFunct Int Main() Begin\n"
)
LOTUS_CALLS = "print println scan scanln"
YAIL_CALLS = "write write_all write_string size resize pow square_root"
YAIL_VALUES = "read read_all read_string gen size resize pow square_root false not true"
ISENGARD_STATEMENTS = "Output Outputln Input Bool Char End Float For If Int Return Str Void While"


def offered(language, code):
    analysis, offset, _ = marked(language, code)
    return completions(analysis, offset).items


def labels(language, code):
    return [item.label for item in offered(language, code) if item.kind != "snippet"]


@pytest.mark.parametrize(
    ("language", "code", "exactly"),
    [
        ("lotus", "let a: int;\n$0\nlet z: int;", f"a {LOTUS_CALLS} for if let while"),
        ("lotus", "let total: int;\nto$0", f"total {LOTUS_CALLS} for if let while"),
        ("lotus", "let a: int;\na = a + $0", "a false true"),
        ("lotus", "if (true) { let a: int; }\n$0", f"a {LOTUS_CALLS} else elsif for if let while"),
        ("lotus", "while (true) { if (true) { $0 } }", f"{LOTUS_CALLS} break continue for if let while"),
        ("lotus", "while (true) { }\n$0", f"{LOTUS_CALLS} for if let while"),
        (
            "lotus",
            "while (true) {\n    let inner: int;\n    in$0",
            f"inner {LOTUS_CALLS} break continue for if let while",
        ),
        ("lotus", "let a: int\nlet b: int;\nif (b > $0", "b a false true"),
        ("yail", "local { int a; }\n$0", f"a main {YAIL_CALLS} for if while"),
        ("yail", "$0", f"main {YAIL_CALLS} for if local while"),
        ("yail", "local { int a; }\na = $0", f"a main {YAIL_VALUES}"),
        ("yail", SHAPES + "main() bool { local { $0 } }", "point line bool float int"),
        ("yail", SHAPES + "f(int a, $0", "point line bool float int"),
        (
            "yail",
            "^const { int k = 1; }\nmain() bool { $0 }\nlater() int { }",
            f"main later {YAIL_CALLS} for if local while",
        ),
        ("yail", "^const { int k = 1; }\nmain() bool { write($0); }", f"main k write_all {YAIL_VALUES}"),
        ("yail", "local { int i; }\nfor ($0", "i main"),
        ("isengard", TWICE + "  $0\nEnd", f"say twice g {ISENGARD_STATEMENTS}"),
        ("isengard", TWICE + "  Int a = 1 + tw$0\nEnd", "a twice g False Not Null True"),
        (
            "isengard",
            "If (True) Begin Int gone; End\n$0",
            "Output Outputln Input Bool Char Else End Float For If Int Return Str Void While",
        ),
        ("isengard", "For (Int i = 0, 3) Begin\n    Output($0\nEnd", "i False Not Null True"),
        ("isengard", "For (Int i = 0, 3) Begin\n    $0", f"i {ISENGARD_STATEMENTS}"),
        ("isengard", "^Funct Int f(Int n) Begin\n    Int m;\n    $0", f"m n f {ISENGARD_STATEMENTS}"),
        ("isengard", "^Funct Int f() Begin $0 End\nFunct Int later() Begin End", f"f {ISENGARD_STATEMENTS}"),
        ("isengard", "^Funct Int f(Int n) Begin End\n$0", "Bool Char Float Funct Int Str Void"),
        ("isengard", "Bool b = True $0", "And Or"),
        ("fiattipo", "Inteiro Soma;\nEnquanto (So$0", "Soma Mentira Nada Verdade"),
        (
            "fiattipo",
            "Inteiro Soma;\nRepita ($0",
            "Soma Booleano Caracter ConjuntoDePalavras Flutuante Inteiro Vazio",
        ),
        (
            "isengard",
            "^Funct Int f(Int n) Begin\n  If (True) Begin Int gone; End\n  n$0",
            "n f Output Outputln Input Bool Char Else End Float For If Int Return Str Void While",
        ),
        (
            "fiattipo",
            "$0",
            "Imprimir Imprimirnl Entrada Booleano Caracter ConjuntoDePalavras "
            "Devolve Enquanto Fim Flutuante Inteiro Repita Se Vazio",
        ),
        ("yapl", "$0\ndef f: @b set z; @e", "f z dspl check def loop set"),
        ("yapl", "set a;\ndef f: @b @e\ndspl $0", "a"),
        ("yapl", "check 1: @b @e\n$0", "dspl check def loop nottrue set"),
        ("yapl", "if 1 ~ @b @e\n$0", "dspl def else exec if loop set"),
        ("lotus", "if (true) { let a: int; a = $0; let z: int; }", "a false true"),
        ("lotus", "let a: int;\nprintln(Hi, a.$0);", ""),
        ("lotus", "let a: $0", "bool double int string"),
        ("lotus", "let age: int;\nprintln(You are $a$0", "age false true"),
        ("lotus", "let age: int;\nprintln(You (all) are $$0$.);", "age false true"),
        ("lotus", "let a, b: int;\nscan(a, $0", "a b"),
        ("lotus", "let a: int;\nprintln(a$0", ""),
        ("lotus", "let a: int;\nprintln($a$ a$0);", ""),
        ("lotus", "let a: int;\nprintln($a$$0);", ""),
        ("lotus", "let a: int; -- a$0", ""),
        ("lotus", "let a: int; --$0", ""),
        ("lotus", 'let a = "an $0": string;', ""),
        ("lotus", 'let a = "an $0', ""),
        ("lotus", "let a: int;\nlet b, $0", ""),
        ("lotus", "let a: double;\na = 1.$0", ""),
        ("yail", SHAPES + "main() bool { l.$0 }", "ends width"),
        ("yail", SHAPES + "main() bool {\n l.ends[n + l.width].$0\n n = 1;\n}", "x y"),
        ("yail", SHAPES + "main() bool { write(1 + l.wi$0", "ends width"),
        ("yail", SHAPES + "main() bool { n.$0 }", ""),
        ("yail", SHAPES + "main() bool { local { point $0 } }", ""),
        ("yail", "if (true) { } else $0", ""),
        ("isengard", "If (True) Begin End Else $0", "Begin"),
        ("isengard", "Int a;\nInt $0", ""),
        ("fiattipo", "Se (Verdade) $0", "Inicio"),
        ("yapl", "set a;\ndef f: @b @e\n!$0", "f"),
        ("yapl", "set a;\ndef f: $0", "@b"),
        ("yapl", "check 1: @$0", "@b"),
        ("yapl", 'dspl "a$0', ""),
        ("yapl", "set a;\nset $0", ""),
        ("isengard", "Int a;\nChar c = 'a$0", ""),
        ("isengard", "Int a;\na = 1$0", ""),
    ],
)
def test_exactly_what_fits_is_offered_best_first(language, code, exactly):
    assert labels(language, code) == exactly.split()


def test_the_nearest_of_two_variables_of_one_name_is_offered():
    found = offered("isengard", "Int a;\nIf (True) Begin Str a; Output($0); End")
    assert [item.detail for item in found if item.label == "a"] == ["Str"]


@pytest.mark.parametrize(
    ("language", "code", "label", "snippet"),
    [
        ("isengard", TWICE + "$0\nEnd", "twice", "twice(${1:n});$0"),
        ("isengard", TWICE + "g = $0;\nEnd", "twice", "twice(${1:n})$0"),
        ("isengard", TWICE + "g = tw$0(1);\nEnd", "twice", None),
        ("yail", "write($0);", "pow", "pow(${1:base}, ${2:exponent})$0"),
        ("lotus", "pr$0", "println", "println(${1:text});"),
        ("lotus", "pr$0(hi);", "println", None),
        ("yapl", "def f: a @b @e\n!$0 <- 1;", "f", None),
        ("yapl", "def f: a, b @b @e\n$0", "f", "!f <- ${1:a}, ${2:b};$0"),
        ("yapl", "def f: @b @e\n!$0", "f", "f;$0"),
        ("yapl", "def f: a$b @b @e\nexec f <- 1;\n$0", "f", "exec f <- ${1:a\\$b};$0"),
    ],
)
def test_calls_come_with_their_arguments(language, code, label, snippet):
    assert [item.snippet for item in offered(language, code) if item.label == label] == [snippet]


@pytest.mark.parametrize("language", ["yail", "isengard", "fiattipo", "yapl"])
def test_an_empty_file_is_offered_an_entry_point_that_is_a_program(language):
    entry = rules_of(all_languages()[language], "spec").ENTRY_POINT.name
    (snippet,) = [item.snippet for item in offered(language, "^$0") if item.word == entry]
    program = "^" + snippet.replace("$0", "")
    assert marked(language, program).analysis.diagnostics == []
    assert entry not in [item.word for item in offered(language, program + "\n$0")]


@pytest.mark.parametrize("language", all_languages().values(), ids=lambda language: language.id)
def test_every_snippet_parses(language):
    book = phrasebook(rules_of(language, "spec"))
    snippets = {word: without_placeholders(text).replace("…", "") for word, text in book.snippets.items()}
    first = next(code for word, code in snippets.items() if word in ("if", "If", "Se"))
    for word, code in snippets.items():
        places = (
            code,
            "^" + code,
            f"{first} {code}",
            first[: first.index(word)] + code if word in first else code,
        )
        assert any(not marked(language.id, place).analysis.parsed.repair.patches for place in places), word


def numbered(letter, numbers):
    return [f"{letter}{number}" for number in numbers]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("", numbered("value", range(299, 299 - MOST_NAMES, -1))),
        ("VALUE29", numbered("value", [*range(299, 289, -1), 29])),
        ("v99", numbered("value", [299, 199, 99])),
        ("value1", numbered("value", [1, *range(199, 200 - MOST_NAMES, -1)])),
        ("other", []),
    ],
    ids=["nearest", "by its start, in any case", "by letters in order", "the very name first", "no match"],
)
def test_a_long_list_is_cut_to_what_matches(typed, expected):
    declarations = "".join(f"let value{number}: int;\n" for number in range(300))
    analysis, offset, _ = marked("lotus", declarations + typed + "$0")
    found = completions(analysis, offset)
    assert found.is_incomplete
    assert [item.label for item in found.items if item.kind == "variable"] == expected


@pytest.mark.parametrize(
    ("language", "code", "replaced"),
    [
        ("lotus", "let total: int;\nto$0tal = 1;", "to"),
        ("lotus", "let média: int;\nmé$0", "mé"),
        ("yail", SHAPES + "main() bool { l.wi$0 }", "wi"),
        ("yapl", "check 1: @$0", "@"),
        ("isengard", "Int values[2];\nOutput(@va$0", "va"),
    ],
)
def test_the_word_before_the_cursor_is_replaced(language, code, replaced):
    analysis, offset, _ = marked(language, code)
    found = completions(analysis, offset)
    assert (analysis.text.slice(found.start, offset), found.is_incomplete) == (replaced, False)


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("$0", ["for", "if", "let", "while"]),
        ("if (true) { $0 }", ["for", "if", "let", "while"]),
        ("$0 a = 1;", []),
    ],
)
def test_snippets_are_offered_only_where_the_line_is_free(code, expected):
    assert [item.word for item in offered("lotus", code) if item.kind == "snippet"] == expected


YAIL_NAMES = "^structs { point { int x, y[2]; }; }\nconst { int top = 9; }\nglobal { point p; }\n"
PLACES = {
    "lotus statement": ("lotus", "let a: int;\nwhile (true) {\nif (true) { }\n$0\n}"),
    "yail top level": ("yail", "^$0"),
    "yail statement": ("yail", YAIL_NAMES + "f(float n) int {\n$0\n}"),
    "yail value": ("yail", YAIL_NAMES + "f(float n) int {\nf = $0\n}"),
    "yail type": ("yail", YAIL_NAMES + "f($0"),
    "yail field": ("yail", YAIL_NAMES + "f() int {\np.$0\n}"),
    "isengard statement": ("isengard", TWICE + "If (True) Begin End\n$0\nEnd"),
    "fiattipo top level": ("fiattipo", "^$0"),
    "fiattipo statement": ("fiattipo", "Inteiro V[2];\nSe (Verdade) Inicio Fim\n$0"),
    "yapl statement": ("yapl", "def f: a @b @e\ncheck 1: @b @e\n$0"),
    "yapl statement, original dialect": ("yapl", "def f: a @b @e\nif 1: @b @e\n$0"),
}


def described(item):
    parts = {
        "found by": item.word != item.label and item.word,
        "plain text": item.text != item.label and item.text,
        "snippet": item.snippet,
        "detail": item.detail,
        "symbol": item.symbol and item.symbol.name,
        "documentation": in_english(item.documentation) and item.documentation.key,
    }
    return f"{item.kind} {item.label}" + "".join(
        f"\n    {name}: {part!r}" for name, part in parts.items() if part
    )


@pytest.mark.parametrize("place", PLACES)
def test_every_part_of_every_item(place, snapshot):
    assert "\n".join(map(described, offered(*PLACES[place]))) == snapshot

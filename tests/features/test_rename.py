import pytest

from lotus_lang.diagnostics.model import apply_edits
from lotus_ls.features.rename import RenameError, prepare_rename, rename
from support.cursors import SAMPLES, analysed, errors, marked


@pytest.mark.parametrize(
    ("language", "code", "name"),
    [
        ("lotus", "let @: int;\nprintln(a is $@$); -- a\nlet a: bool;", "total"),
        ("yail", "^@(int n) int { @ = @(n - 1); }\nmain() bool { write(@(1)); }", "down"),
        ("yail", "^structs { @ { int x; }; }\nf(@ p) int { local { @ q[2]; } }", "point"),
        ("yail", "^structs { p { int @; }; }\nf(p v) int { local { int a; } a = v.@; }", "x"),
        ("yail", "^@() bool { }", "main"),
        ("isengard", "^Int g;\nFunct Int f(Int @) Begin Return @; End", "g"),
        ("isengard", "Int @;\nOutput(@, missing);", "missing"),
        ("fiattipo", "Inteiro @;\nEntrada(@);", "lower_is_legal"),
        ("yapl", "def f: @ @b dspl @; @e\nset @;", "n"),
    ],
)
def test_every_use_is_renamed(language, code, name):
    def spelt(word):
        return code.replace("@b", "\0b").replace("@e", "\0e").replace("@", word).replace("\0", "@")

    analysis, offset, _ = marked(
        language, spelt("$0a").replace("$0", "\1", 1).replace("$0", "").replace("\1", "$0")
    )
    assert (
        apply_edits(analysis.text.data, rename(analysis, offset, name))
        == marked(language, spelt(name)).analysis.text.data
    )


@pytest.mark.parametrize(
    ("language", "code", "name", "reason"),
    [
        ("lotus", "let $0a: int;", "while", "names.reserved"),
        ("lotus", "let $0a: int;", "média", "names.accent"),
        ("lotus", "let $0a: int;", "b c", "slips.space-in-name"),
        ("lotus", "let $0a: int;", " ", "editor.rename-empty"),
        ("lotus", "let $0a: int;\nlet b: string;", "b", "editor.rename-taken"),
        ("lotus", "$0println(a);", "b", "editor.rename-built-in"),
        ("lotus", "println$0(a);", "b", "editor.rename-built-in"),
        ("isengard", "Int $0a;\ncout << a;", "b", "editor.rename-unread"),
        ("lotus", "$0unknown = 1;", "b", "editor.rename-nothing"),
        ("yail", "^$0main() bool { }", "start", "editor.rename-entry-point"),
        ("yail", "^main() bool { }\n$0f() int { }", "main", "editor.rename-taken"),
        ("yail", "^f(int $0a) int { }", "f", "editor.rename-taken"),
        ("yail", "^const { int k = 1; }\nf(int $0a) int { }", "k", "editor.rename-taken"),
        ("yail", "^structs { p { int $0a, b; }; }", "b", "editor.rename-taken"),
        ("yail", "^$0f() int { }", "size", "names.reserved"),
        ("yail", "^global { int $0g; }\nf(int a) int { f = g; }", "a", "editor.rename-captures"),
        ("isengard", "Int $0a;", "Total", "names.variable-lower"),
        ("isengard", "Int $0a;", "a_b", "names.symbol"),
        ("isengard", "Int $0a;", "a" * 17, "names.length"),
        ("isengard", "Int $0a, b;", "b", "editor.rename-taken"),
        ("isengard", "Int a;\nIf (True) Begin Int $0inner; a = inner; End", "a", "editor.rename-captures"),
        ("isengard", "Int $0a;\nIf (True) Begin Int b; b = a; End", "b", "editor.rename-captures"),
        ("fiattipo", "Inteiro $0A;", "FIM", "names.reserved"),
        ("fiattipo", "^Funcao Vazio $0Main() Inicio Fim", "f", "editor.rename-entry-point"),
        ("yapl", "set $0a;\ndef f: b @b @e", "b", "editor.rename-taken"),
        ("yapl", "def $0f: @b @e\ndef g: @b @e", "g", "editor.rename-taken"),
        ("yapl", "set $0a;", "exec", "names.reserved"),
    ],
)
def test_a_rename_that_would_do_harm_is_refused(language, code, name, reason):
    analysis, offset, _ = marked(language, code)
    with pytest.raises(RenameError) as refusal:
        rename(analysis, offset, name)
    assert refusal.value.reason.key == reason


def test_the_name_under_the_cursor_is_what_the_editor_offers_to_change():
    analysis, offset, spans = marked("lotus", "let total: int;\nto$0tal = 1;\n^^^^^")
    assert [prepare_rename(analysis, offset).span] == spans
    assert rename(analysis, offset, " total ") == []


@pytest.mark.parametrize("sample", SAMPLES)
def test_any_name_can_be_renamed_and_renamed_back(sample):
    language, source = SAMPLES[sample]
    analysis = analysed(language, source)
    entry = analysis.rules.ENTRY_POINT
    for base, _, facts in analysis:
        for start, _, symbol, role in facts.occurrences:
            if role == "declaration" and not (entry and symbol.name == entry.name):
                edits = rename(analysis, base + start, "fresh")
                renamed = analysed(language, apply_edits(source, edits))
                assert errors(renamed) == []
                if sum(other.name == symbol.name for other in renamed.environment.values()) == 0:
                    assert (
                        apply_edits(renamed.text.data, rename(renamed, edits[0].start, symbol.name)) == source
                    )

"""The fix for an unused variable takes its declaration away, but never something that the program does."""

import pytest

from lotus_lang.diagnostics.model import apply_edits
from lotus_ls.features.quick_fixes import fixes_of
from support.cursors import analysed, errors
from support.repairs import within

# Programs with a gap for declarations. `loud` prints, `asks` reads, `counts` changes a global, and
# `relay` does nothing of its own but call `loud`. Lotus and YAPL have no calls that give a value.
PROGRAMS = {
    "isengard": """^Int v[2];
Funct Int loud() Begin Output(1); Return 1; End
Funct Int asks() Begin Int n; Input(n); Return n; End
Funct Int counts() Begin v[0] = v[0] + 1; Return 1; End
Funct Int relay(Int n) Begin Return loud() + n; End
Funct Int Main() Begin
  %s
  Output(v[0]);
End""",
    "fiattipo": """^Inteiro V[2];
Funcao Inteiro loud() Inicio Imprimir(1); Devolve 1; Fim
Funcao Inteiro asks() Inicio Inteiro N; Entrada(N); Devolve N; Fim
Funcao Inteiro counts() Inicio V[0] = V[0] + 1; Devolve 1; Fim
Funcao Inteiro relay(Inteiro N) Inicio Devolve loud() + N; Fim
Funcao Vazio Principal() Inicio
  %s
  Imprimir(V[0]);
Fim""",
    "yail": """^global { int v[2]; }
loud() int { write(1); loud = 1; }
asks() int { asks = read(); }
counts() int { v[0]++; counts = 1; }
relay(int n) int { relay = loud() + n; }
main() bool {
  local {
  %s
  }
  write(v[0]);
}""",
    "lotus": "let v: int;\n  %s\nprint($v$);",
    "yapl": "set v <- 1;\n  %s\ndspl v;",
}
INTEGER = {"isengard": "Int spare = %s;", "fiattipo": "Inteiro Spare = %s;", "yail": "int spare = %s;"}
CALLS = ["loud()", "asks()", "counts()", "relay(1)", "1 + (2 * loud())", "relay(relay(asks()))"]


def without_spare(language, declarations, newline="\n"):
    """The program after each fix that is offered for the variable `spare`, which must be reported."""
    analysis = analysed(language, within(language, PROGRAMS[language] % declarations, newline))
    assert errors(analysis) == []
    (warning,) = (
        diagnostic
        for diagnostic in analysis.diagnostics
        if diagnostic.code == "unused-variable"
        and analysis.text.slice(diagnostic.start, diagnostic.end).lower() == "spare"
    )
    return [apply_edits(analysis.text.data, fix.edits) for fix in fixes_of(analysis, warning)]


@pytest.mark.parametrize(
    ("language", "declarations"),
    [
        *((language, form % call) for language, form in INTEGER.items() for call in CALLS),
        ("isengard", "Int spare = v[loud()];"),
        ("isengard", "Int spare[loud()];"),
        ("isengard", "Int spare[2] = [1, loud()];"),
        ("isengard", "Bool spare = True And Not (loud() > 1);"),
        ("isengard", "Int first, spare = loud(), last;"),
        ("fiattipo", "Flutuante Spare = 0.5 * loud();"),
        ("fiattipo", "Inteiro Spare[2] = [V[asks()], 1];"),
        ("yail", "int spare = read();"),
        ("yail", "int spare[2] = read_all();"),
        ("yail", "int spare[] = read_string();"),
        ("yail", "int spare = resize(v, 3);"),
        ("yail", "int spare[resize(v, 3)];"),
        ("yail", "int spare[2] = gen(loud(), 1);"),
        ("yail", "int spare[2] = {1, loud()};"),
        ("yail", "float spare = pow(2, square_root(asks()));"),
        ("yail", "int first, spare = read();"),
    ],
)
def test_a_value_that_does_something_is_not_removed(language, declarations):
    assert without_spare(language, declarations) == []


@pytest.mark.parametrize(
    ("language", "declarations"),
    [
        ("isengard", "Int spare; spare = loud();"),
        ("isengard", "Int spare; Input(spare);"),
        ("fiattipo", "Inteiro Spare; Spare = 1;"),
        ("lotus", "let spare: int;\nscan(spare);"),
        ("lotus", "for (let spare: int; v < 1; v = 1) { }"),
        ("yapl", "set spare;\ndef f: @b spare <- 1; @e"),
    ],
)
def test_a_declaration_that_other_code_needs_is_not_removed(language, declarations):
    assert without_spare(language, declarations) == []


@pytest.mark.parametrize("newline", ["\n", "\r\n"], ids=["LF", "CRLF"])
@pytest.mark.parametrize(
    ("language", "declarations", "left"),
    [
        ("isengard", "Int spare = v[0] + 1;", None),
        ("isengard", "Int spare = 1, kept = loud();", "Int kept = loud();"),
        ("isengard", "Int kept = loud(), spare = 1;", "Int kept = loud();"),
        ("isengard", "Int first, spare[2] = [1, 2], last;", "Int first, last;"),
        ("isengard", "Int spare; # Why?", " # Why?"),
        ("fiattipo", "Flutuante Spare = 0.5 * V[1];", None),
        ("fiattipo", "loud(); Inteiro Spare;", "loud(); "),
        ("yail", "float spare = pow(2, size(v));", None),
        ("yail", "int spare[2] = gen(0, 1);", None),
        ("yail", "int spare, kept = read();", "int kept = read();"),
        ("lotus", "let spare = v + 2: int;", None),
        ("lotus", "let kept = 1, spare = 2: int;", "let kept = 1: int;"),
        ("yapl", "set spare <- v + 2;", None),
    ],
)
def test_a_harmless_declaration_goes_and_nothing_else(language, declarations, left, newline):
    """Where nothing is `left` on its line, the line goes too."""
    program = PROGRAMS[language].replace("  %s\n", "") if left is None else PROGRAMS[language] % left
    assert without_spare(language, declarations, newline) == [within(language, program, newline)]

from lotus_lang.diagnostics.catalogue import render
from support.running import problems
from support.snippets import cases, fiattipo, found_by, isengard, said_by, yail, yapl

CODE = "unused-function"
NEVER = "warning: `f` is never called, so its code never runs."


@cases(
    ("snippet", "words"),
    yail=(yail("", "", above="«f»() bool { write(1); }"), NEVER),
    isengard=(isengard("", above="Funct Void «f»() Begin Output(1); End"), NEVER),
    fiattipo=(fiattipo("", above="Funcao Inteiro «f»() Inicio Devolve 1; Fim"), NEVER),
    yapl=(yapl("def «f»: @b dspl 1; @e def start_point: @b dspl 2; @e"), NEVER),
    script=(yapl("def «f»: @b dspl 1; @e dspl 2;"), NEVER),
    only_by_itself=(yail("", "", above="«f»(int n) int { if (n > 0) { f = f(n - 1); } }"), NEVER),
    not_what_it_calls=(yail("", "", above="g() bool { write(1); } «f»() bool { g(); }"), NEVER),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    called=yail("", "f();", above="f() bool { write(1); }"),
    called_above_its_definition=yapl("!f; def f: @b dspl 1; @e"),
    called_for_a_global=isengard("Output(g);", above="Funct Int f() Begin Return 1; End Int g = f();"),
    struct=yail("", "", above="structs { p { int x; }; }"),
    entry_point=yapl("def start_point: @b dspl 1; @e"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


@cases(
    ("language", "program"),
    misspelt_call=("yail", "greet() bool { write(1); } main() bool { gret(); }"),
    no_entry_point=("yail", "f() bool { write(1); }"),
    misplaced_entry_point=("isengard", "Funct Int Main() Begin Return 0; End Funct Void f() Begin End"),
    misspelt_entry_point=("yapl", "def startpoint: @b dspl 1; @e"),
)
def test_another_mistake_explains_it(language, program):
    (code,) = (code for code, _ in problems(language, program))
    assert code != CODE


@cases(
    ("rest", "hint"),
    with_one=(
        "def start_point: @b dspl 2; @e",
        "Call it from `start_point` or wherever it is needed, or remove it.",
    ),
    without=("dspl 2;", "Call it where it is needed, or remove it."),
)
def test_the_hint_names_an_entry_point_only_if_there_is_one(rest, hint):
    (problem,) = found_by(yapl(f"def «f»: @b dspl 1; @e {rest}"), CODE)
    assert render(problem.hint) == hint

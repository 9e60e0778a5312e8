from lotus_lang.analysis.document import analyse
from lotus_lang.languages import all_languages
from support.snippets import cases, lotus, printed_after_fix, said_by

CODE = "name-in-text"
TEXT = "{}: This prints the text `{}` itself, not a value."


@cases(
    ("snippet", "words"),
    alone=(lotus("let total = 5: int; println(«total»);"), TEXT.format("information", "total")),
    after_a_label=(
        lotus("let total = 5: int; println($1$ Preço: «total»);"),
        TEXT.format("information", "total"),
    ),
    before_a_line_break=(lotus("let n = 5: int; print(«n»\\n);"), TEXT.format("information", "n")),
    worked_out=(
        lotus("let a: int; let total = a * 2: int; a = total; println(«total»);"),
        TEXT.format("information", "total"),
    ),
    no_word=(lotus("let n1, k: int; scan(n1); k = n1; println(«n1»);"), TEXT.format("information", "n1")),
    just_tested=(
        lotus("let age: int; scan(age); if (age > 5) { println(«age»); }"),
        TEXT.format("information", "age"),
    ),
    bool=(lotus("let done = 1 < 2: bool; println(«done»);"), TEXT.format("information", "done")),
    formula=(
        lotus("let a, b: int; scan(a, b); a = a + b; println(Sum: «a + b * 1.5»);"),
        TEXT.format("information", "a + b * 1.5"),
    ),
    declared_again=(
        lotus('let n = 1: int; println($n$); let n = "a": string; println(«n»);'),
        TEXT.format("information", "n"),
    ),
    braces=(
        lotus('let name = "Ana": string; println($name$ Olá «{name}»!);'),
        TEXT.format("warning", "{name}"),
    ),
    braces_beside_an_escape=(
        lotus("let n = 1: int; print(\\t«{ n * 2 }»\\n);"),
        TEXT.format("warning", "{ n * 2 }"),
    ),
    shown_before_an_assignment=(
        lotus("let n1 = 5, k: int; print(«n1»); k = 2;"),
        TEXT.format("information", "n1"),
    ),
    before_a_tab=(lotus("let n = 1: int; n = n * 2; print(«n»\\t);"), TEXT.format("information", "n")),
    formula_of_printed_variables=(
        lotus("let a, b: int; scan(a, b); print($a$ x $b$ = ); println(«a * b»);"),
        TEXT.format("information", "a * b"),
    ),
    last_word_and_never_read=(
        lotus('let nome = "Ana": string; println(Bom dia «nome»);'),
        TEXT.format("information", "nome"),
    ),
)
def test_found(snippet, words):
    assert set(said_by(snippet, CODE)) == {words}


@cases(
    "snippet",
    marked=lotus("let total = 5: int; println($total$);"),
    no_variable=lotus("println(total); println({total});"),
    declared_later=lotus("println({total}); let total = 5: int;"),
    word_in_a_sentence=lotus("let total = 5, twice = total * 2: int; println(That is the total);"),
    label_of_a_value=lotus("let total = 5, n = 2: int; println(total $n$);"),
    unit_after_a_value=lotus("let km = 5, n = 2: int; println($n$ km);"),
    heading_of_its_value=lotus("let total = 2 * 5: int; println(total); println($total$);"),
    prompt=lotus("let age = 1: int; print(age); scan(age);"),
    has_no_value_yet=lotus("let total: int; println(total);"),
    verdict=lotus("let n: int; let ok = n > 5: bool; if (ok) { println(ok); }"),
    verdict_beside_a_flag=lotus("let n: int; let ok = true: bool; if (n > 5) { println(ok); }"),
    word_that_is_also_a_setting=lotus("let menu = 3, k: int; k = menu; println(menu);"),
    picture=lotus("let x = 5: int; print(x);"),
    formula_that_is_worked_out=lotus(
        "let b = 2, h = 3: int; let a = b * h: int; println(Formula: b * h); println($a$);"
    ),
    formula_with_another_word=lotus("let km = 5: int; println(km/h);"),
    text_of_a_value=lotus('let n = 5: int; println($"{n}"$);'),
    heading_in_another_statement=lotus("let n1 = 2 * 5: int; println(n1); println($n1$);"),
    typed_and_used=lotus("let menu, k: int; scan(menu); k = menu; println(menu);"),
    verdict_that_is_used=lotus("let ok = true, k: bool; k = ok; println(ok);"),
    heading_of_a_formula=lotus("let a, b: int; scan(a, b); println(a * b); println($a*b$);"),
    last_word_but_read=lotus(
        "let n, resto: int; scan(n); resto = n % 2; if (resto > 0) { println(tem resto); }"
    ),
    value_is_known=lotus("let n, par: int; scan(n); par = n % 2; if (par == 0) { println(par); }"),
    flag=lotus("let n, erro = 0: int; scan(n); if (n < 0) { erro = 1; } if (erro > 0) { println(erro); }"),
)
def test_left_alone(snippet):
    assert said_by(snippet, CODE) == []


@cases(
    ("snippet", "printed"),
    alone=(lotus("let total = 5: int; println(total);"), "5\n"),
    braces=(lotus("let n = 5: int; println(Olá, {n + 1}!);"), "Olá, 6!\n"),
)
def test_the_fix_gives_what_was_meant(snippet, printed):
    assert printed_after_fix(snippet, CODE) == printed


def test_no_place_is_guessed_past_bytes_that_are_not_utf_8():
    analysis = analyse(all_languages()["lotus"], "spec", b"let n = 1: int; println($n$\xe1 {n});")
    assert CODE not in [problem.code for problem in analysis.diagnostics]


def test_input_after_the_block_is_not_what_it_prompts_for():
    assert said_by(lotus("let n1 = 1, k: int; if (k > 0) { println(«n1»); } scan(k);"), CODE) != []

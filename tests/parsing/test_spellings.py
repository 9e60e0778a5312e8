"""Every foreign spelling that a language knows is fixed to the right token.

The expectations are written out here, never taken from the tables that they check.
"""

import pytest

from lotus_lang.languages import all_languages
from lotus_lang.parsing.recovery.vocabulary import vocabulary
from support.repairs import after_its_fix, repaired, within

AND, OR, NOT = "&& and e &", "|| or ou |", "! not nao não ~"
IF, ELSE = "if se check", "else porem porém senao senão nottrue"
WHILE, FOR = "while enquanto loop", "for repita para"
RETURN = "return devolve retorne retorna"
FUNCTION = "def function func funct fun fn funcao função procedure"
INTEGER, REAL = "int integer inteiro long short", "float double real flutuante"
BOOLEAN, TEXT = "bool boolean booleano logico", "string str conjuntodepalavras cadeia"
CHARACTER, VOID = "char caracter caractere", "void vazio"


def operators(statement):
    """`statement` holds an expression at `{}`."""
    written = {"%": "mod", "==": "= === is", "!=": "<> !==", "<=": "=<", ">=": "=>"}
    return {own: (statement.format("a § b"), others) for own, others in written.items()}


# For each token of a language: code that needs it at `§`, and what people write there.
SPELLINGS = {
    "lotus": {
        **operators("if ({}) {{ }}"),
        "=": ("x § 1;", ":= <- =="),
        "&&": ("if (a § b) { }", AND),
        "||": ("if (a § b) { }", OR),
        "!": ("if (§ a) { }", NOT),
        "^": ("x = a § 2;", "**"),
        "let": ("§ x: int;", "var set const"),
        "if": ("§ (a) { } else { }", IF),
        "elsif": ("if (a) { } § (b) { }", "elif elseif"),
        "else": ("if (a) { } § { }", ELSE),
        "while": ("§ (a) { }", WHILE),
        "for": ("§ (i = 9; i > 0; i = i - 1) { }", FOR),
        "print": ("§(hi there);", "printf write output imprimir escreva"),
        "println": ("§(hi there);", "writeln outputln puts escreval"),
        "scan": ("§(x);", "scanf read input entrada leia"),
        "int": ("let x: §;", INTEGER),
        "double": ("let x: §;", REAL),
        "bool": ("let x: §;", BOOLEAN),
        "string": ("let x: §;", f"{TEXT} {CHARACTER}"),
    },
    "isengard": {
        **operators("If ({}) Begin End"),
        "=": ("x § 1;", ":= <- =="),
        "And": ("If (a § b) Begin End", AND),
        "Or": ("If (a § b) Begin End", OR),
        "Not": ("If (§ a) Begin End", NOT),
        "If": ("§ (a) Begin End", IF),
        "Else": ("If (a) Begin End § Begin End", ELSE),
        "While": ("§ (a) Begin End", WHILE),
        "For": ("§ (Int i = 0, n) Begin End", FOR),
        "Return": ("§ 0;", RETURN),
        "Funct": ("^§ Int f() Begin End", FUNCTION),
        "Int": ("§ x;", INTEGER),
        "Float": ("§ x;", REAL),
        "Bool": ("§ x;", BOOLEAN),
        "Char": ("§ x;", CHARACTER),
        "Str": ("§ x;", TEXT),
        "Void": ("^Funct § f() Begin End", VOID),
    },
    "fiattipo": {
        **operators("Se ({}) Inicio Fim"),
        "=": ("x § 1;", ":= <- =="),
        "E": ("Se (a § b) Inicio Fim", AND),
        "Ou": ("Se (a § b) Inicio Fim", OR),
        "!": ("Se (§ a) Inicio Fim", NOT),
        "Se": ("§ (a) Inicio Fim", IF),
        "Porem": ("Se (a) Inicio Fim § Inicio Fim", ELSE),
        "Enquanto": ("§ (a) Inicio Fim", WHILE),
        "Repita": ("§ (Inteiro i = 0, 1, n) Inicio Fim", FOR),
        "Devolve": ("§ 0;", RETURN),
        "Funcao": ("^§ Inteiro f() Inicio Fim", FUNCTION),
        "Inteiro": ("§ x;", INTEGER),
        "Flutuante": ("§ x;", REAL),
        "Booleano": ("§ x;", BOOLEAN),
        "Caracter": ("§ x;", CHARACTER),
        "ConjuntoDePalavras": ("§ x;", TEXT),
        "Vazio": ("^Funcao § f() Inicio Fim", VOID),
    },
    "yail": {
        **operators("if ({}) {{ }}"),
        "=": ("x § 1;", ":= <- =="),
        "and": ("if (a § b) { }", AND),
        "or": ("if (a § b) { }", OR),
        "not": ("if (§ a) { }", NOT),
        "if": ("§ (a) { }", IF),
        "else": ("if (a) { } § { }", ELSE),
        "while": ("§ (a) { }", WHILE),
        "for": ("§ (i, 1, 9, 1) { }", FOR),
        "const": ("^§ { int a = 1; }", "constant constants constantes"),
        "structs": ("^§ { p { int x; }; }", "struct estruturas"),
        "global": ("^§ { int a; }", "globals globais"),
        "local": ("§ { int a; }", "locals locais var"),
        # Any word could be a struct's name, so these show only in a declaration of another form.
        "int": ("local { x: §; }", INTEGER),
        "float": ("local { x: §; }", REAL),
        "bool": ("local { x: §; }", BOOLEAN),
    },
    "yapl": {
        **operators("check {}: @b @e"),
        "<-": ("x § 1;", "= := <- =="),
        "set": ("§ x <- 1;", f"let var {INTEGER} {REAL} {BOOLEAN} {TEXT} {CHARACTER} {VOID}"),
        "def": ("§ f: a @b @e", FUNCTION),
        "dspl": ("§ x;", "print println printf write display echo output outputln escreva escreval"),
        "check": ("§ a: @b @e", IF),
        "nottrue": ("check a: @b @e §: @b @e", ELSE),
        "loop": ("§ a: @b @e", WHILE),
    },
}

# The grammar takes these as they are: they are variants, or mean something else.
PARSED_AS_WRITTEN = {
    "lotus": "",
    "isengard": "& ~",
    "fiattipo": "&& || & ~",
    "yail": "",
    "yapl": "<> if else",
}
CASES = [
    (language, own, code, written)
    for language, tokens in SPELLINGS.items()
    for own, (code, others) in tokens.items()
    for written in others.split()
    if written != own
]


@pytest.mark.parametrize("language", all_languages())
def test_every_spelling_is_listed(language):
    known = vocabulary(all_languages()[language]).habits.spellings
    listed = {own: set(others.split()) for own, (_, others) in SPELLINGS[language].items()}
    assert {own: set(others) for own, others in known.items()} == listed


@pytest.mark.parametrize(("language", "own", "code", "written"), CASES)
def test_a_foreign_spelling_is_fixed(language, own, code, written):
    source = within(language, code.replace("§", written))
    if written in PARSED_AS_WRITTEN[language].split():
        assert repaired(language, source).diagnostics == ()
    else:
        right = code.replace("local { x: §; }", "local { § x; }").replace("§", own)
        assert after_its_fix(language, source) == within(language, right)


# For each language: a block at `{}`, and its own words for one.
BLOCKS = {
    "lotus": ("if (a) {}", "{ }"),
    "isengard": ("If (a) {}", "Begin End"),
    "fiattipo": ("Se (a) {}", "Inicio Fim"),
    "yail": ("if (a) {}", "{ }"),
    "yapl": ("check a: {}", "@b @e"),
}


@pytest.mark.parametrize("written", ["{ }", "begin end", "inicio fim", "início fim"])
@pytest.mark.parametrize("language", BLOCKS)
def test_foreign_block_words_are_fixed_as_a_pair(language, written):
    code, own = BLOCKS[language]
    source, right = (within(language, code.format(words.replace(" ", "\n"))) for words in (written, own))
    assert (source if written == own else after_its_fix(language, source)) == right


def test_yapl_s_block_words_are_fixed_in_another_language():
    assert after_its_fix("lotus", b"if (a) @b @e") == b"if (a) { }"


@pytest.mark.parametrize("word", [":", "then", "entao", "então", "do", "faca", "faça"])
def test_a_word_before_a_body_becomes_the_opener(word):
    source = within("isengard", f"If (a) {word}\n  x = 1;\nEnd")
    assert after_its_fix("isengard", source) == within("isengard", "If (a) Begin\n  x = 1;\nEnd")

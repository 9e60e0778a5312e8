"""A program that is stopped blames the loop that kept it busy, and none if there is none."""

import pytest

from lotus_lang.diagnostics.catalogue import LOCALES
from support.failures import as_shown, failure_of, listed
from support.running import analysed

FIBONACCI = """fib(int n) int {
    write(n);
    if (n < 2) { fib = n; } else { fib = fib(n - 1) + fib(n - 2); }
}
"""
SKIPS_ITS_END = """let row = 1: int;
while (row != 10) {
    for (let column = 0: int; column < 7; column = column + 1) {
        print(*);
    }
    row = row + 2;
}
"""

# A language and a program, then what is said, on which line, and with which values.
CASES = {
    "an endless loop around one that ends": ("lotus", SKIPS_ITS_END, "in-loop", 2, "row = 29"),
    "an endless loop inside one that ends": (
        "isengard",
        """Funct Int Main() Begin
            For (Int i = 0, 3) Begin
                Int j = 0;
                While (j < i) Begin Output(j); End
            End
        End""",
        *("in-loop", 4, "j = 0, i = 1"),
    ),
    "the inner of two that go on": (
        "lotus",
        "let n = 5: int;\nwhile (true) {\nwhile (n > 0) { print(x); n = n + 1; }\n}",
        *("in-loop", 3, "n = 104"),
    ),
    "an inner loop that ends, though it does not count": (
        "yapl",
        """set n <- 987654;
        loop n > 0: @b
            set rest <- n;
            loop rest != 0: @b dspl rest % 10; rest <- rest / 10; @e
        @e""",
        *("in-loop", 2, "n = 987654"),
    ),
    "a counter that an inner loop shares": (
        "yail",
        """main() bool { local { int i; }
            for (i, 1, 9, 1) {
                for (i, 1, 3, 1) { write(i); }
            }
        }""",
        *("in-loop", 2, "i = 1"),
    ),
    "a loop in a caller": (
        "fiattipo",
        """Funcao Inteiro show(Inteiro N) Inicio
            Repita (Inteiro I = 0, 1, N) Inicio Imprimir(I); Fim
            Devolve 0;
        Fim
        Funcao Inteiro Principal() Inicio
            Inteiro Left = 3;
            Enquanto (Left > 0) Inicio show(Left); Fim
            Devolve 0;
        Fim""",
        *("in-loop", 7, "Left = 3"),
    ),
    "a counter that moves away from a limit": (
        "isengard",
        "Funct Int Main() Begin Int last = 5;\nFor (Int i = 0, last, ~1) Begin Output(i); End End",
        *("in-loop", 2, "i = -99, last = 5"),
    ),
    "a loop that only a break leaves": (
        "lotus",
        "let n, other: int;\nwhile (true) { print(x); n = n + 2; if (other > 0) { } if (n == 7) { break; } }",
        *("in-loop", 2, "n = 198"),
    ),
    "a loop that is only long": (
        "yail",
        "const { int many = 1000000; } main() bool { local { int i; }\nfor (i, 1, many, 1) { write(i); } }",
        *("in-long-loop", 2, "i = 100, many = 1000000"),
    ),
    "recursion and no loop": ("yail", FIBONACCI + "main() bool { write(fib(50)); }", "in-recursion", 3, ""),
    "recursion in a short loop": (
        "yail",
        FIBONACCI + "main() bool { local { int i; } for (i, 50, 55, 1) { write(fib(i)); } }",
        *("in-recursion", 3, ""),
    ),
    "recursion before a loop has begun": (
        "yail",
        FIBONACCI + "main() bool { local { int i; } for (i, 1, fib(50), 1) { } }",
        *("in-recursion", 3, ""),
    ),
    "a little recursion in an endless loop": (
        "yail",
        FIBONACCI + "main() bool { local { int i = 6; }\nwhile (i > 0) { i = fib(6); } }",
        *("in-loop", 6, "i = 8"),
    ),
    "a little recursion in a long loop": (
        "yail",
        FIBONACCI + "main() bool { local { int i; }\nfor (i, 1, 9999999, 1) { write(fib(6)); } }",
        *("in-long-loop", 6, "i = 4"),
    ),
    "procedures that call each other": (
        "yapl",
        "def ping: @b dspl 1; !pong; @e\ndef pong: @b !ping; @e\n!ping;",
        *("in-recursion", 1, ""),
    ),
    "after a loop has ended": (
        "lotus",
        "let i: int; while (i < 99) { print(x); i = i + 1; }\nprint($i$);",
        *("output", 2, "i = 99"),
    ),
}


@pytest.mark.parametrize(("language", "source", "said", "line", "values"), CASES.values(), ids=CASES)
def test_what_is_blamed(language, source, said, line, values):
    analysis = analysed(language, source)
    failure = failure_of(analysis)
    found = failure.diagnostic.message.key, analysis.text.line_of(failure.diagnostic.start) + 1
    assert (*found, listed(failure.values)) == (f"limit.{said}", line, values)


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize("case", ["an endless loop around one that ends", "recursion in a short loop"])
def test_as_a_student_reads_it(case, locale, snapshot):
    analysis = analysed(*CASES[case][:2])
    assert as_shown(analysis, failure_of(analysis), locale) == snapshot

import pytest

from support.running import run

# `say` prints its argument and gives it back. Each loop counts from 1 to 6 by 2.
PROGRAMS = {
    "isengard": (
        """Funct Int say(Int n) Begin Output(n, " "); Return n; End
        Funct Int Main() Begin For (Int i = say(1), say(6), say(2)) Begin Output(i); End End""",
        "1 6 2 135",
    ),
    "fiattipo": (
        """Funcao Inteiro say(Inteiro N) Inicio Imprimir(N); Devolve N; Fim
        Funcao Vazio Principal() Inicio
            Repita (Inteiro I = say(1), say(2), say(6)) Inicio Imprimir(I); Fim Devolve;
        Fim""",
        "1\n2\n6\n1\n3\n5\n",
    ),
    "yail": (
        """say(int n) int { write(n); say = n; }
        main() bool { local { int i; } for (i, say(1), say(6), say(2)) { write(i); } }""",
        "1\n6\n2\n1\n3\n5\n",
    ),
}


@pytest.mark.parametrize("language", PROGRAMS)
def test_the_parts_of_a_header_are_evaluated_once_in_their_written_order(language):
    source, printed = PROGRAMS[language]
    assert run(language, source) == (printed, None, [])

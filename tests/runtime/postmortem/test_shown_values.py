"""A runtime error shows the values of its statement and the arguments of its calls, and only true ones."""

import pytest

from lotus_lang.diagnostics.catalogue import LOCALES
from support.debug_script import Scripted
from support.failures import as_shown, failure_of, listed
from support.running import analysed


def isengard(body, before=""):
    return "isengard", f"{before}\nFunct Int Main() Begin\n{body}\nReturn 0;\nEnd"


def fiattipo(body, before=""):
    return "fiattipo", f"{before}\nFuncao Inteiro Principal() Inicio\n{body}\nDevolve 0;\nFim"


def yail(local, body, before=""):
    return "yail", f"{before}\nmain() bool {{ local {{ {local} }}\n{body}\n}}"


DEEP_LOOPS = "".join(f"For (Int i{level} = 0, 1) Begin\n" for level in range(45))
POINTS = "structs { point { int x, y; }; }"
CLEARS = "Funct Int clear(Int n) Begin n = 0; Return 0; End"

VALUES = {
    "the failing part comes first": (
        ("lotus", "let a = 1: int; let b = 2: int; let z: int; println($a$ $b / z$ $a$);"),
        "b = 2, z = 0, a = 1",
    ),
    "at the file's first byte": (("yapl", "dspl late; set late <- 1;"), ""),
    "as the language writes them": (
        (
            "lotus",
            'let s = "Olá": string; let d = 0.0001: double; let t = true: bool; let z: int;'
            "println($s$ $d$ $t$ $1 / z$);",
        ),
        'z = 0, s = "Olá", d = 1.0E-4, t = true',
    ),
    "characters, truths and empty text": (
        isengard("Char c = 'x'; Bool b = True; Str s; Int z; Output(1 / z, c, b, s);"),
        "z = 0, c = 'x', b = True, s = Null",
    ),
    "a 32-bit float": (
        fiattipo("Flutuante F = 0.1; Flutuante Z; Imprimir(F / Z);"),
        "F = 0.1, Z = 0.0",
    ),
    "a variable declared again": (
        ("lotus", 'let x = "text": string; let x: int; println($1 / x$); let x = 2.5: double;'),
        "x = 0",
    ),
    "a local that hides a global": (isengard("Int n; Output(1 / n);", "Int n = 5;"), "n = 0"),
    "a global": (isengard("n = 0; Output(1 / n);", "Int n = 5;"), "n = 0"),
    "a wrapped position": (
        isengard("Int v[2]; Int big = 2147483647; Int i = big + big; Output(v[i + 5]);"),
        "i = -2, v = [0, 0]",
    ),
    "an element": (
        isengard("Int v[3] = [4, 0, 6]; For (Int i = 0, 3) Begin Output(12 / v[ i ]); End"),
        "v[i] = 0, i = 1",
    ),
    "an element at an element": (
        yail("int v[] = {1, 0}; int i;", "write(1 / (v[v[i]]));"),
        "v[v[i]] = 0, v[i] = 1, i = 0",
    ),
    "a field of an element": (
        yail("point all[2]; int k = 1;", "all[k].x = 7; write(all[k].x / all[k - 1].y);", POINTS),
        "all[k].x = 7, k = 1, all[k - 1].y = 0",
    ),
    "a long array": (
        yail("int v[1000] = gen(100, 1); int i;", "i = size(v); v[i] = 1;"),
        "i = 1000, v = [100, 101, 102, 103, 104, 105, 106, 107, …]",
    ),
    "an array's size": (yail("int v[3];", "write(1 / (size(v) - 3));"), "size(v) = 3"),
    "not the old value of a target": (yail("int q = 9, z;", "q = 1 / z;"), "z = 0"),
    "the target of an update": (yail("int v[] = {8}; int i, z;", "v[i] /= z;"), "i = 0, v[i] = 8, z = 0"),
    "a constant and a result": (
        yail(
            "int z;", "write(f());", "const { int most = 4; } f() int { f = 4; f = 1 / (most + 1 - f - 1); }"
        ),
        "most = 4, f = 4",
    ),
    "a long integer": (
        yail("int n = 7, i;", "for (i, 1, 60, 1) { n = n * 10; } i = 0; write(n / i);"),
        f"n = 7{'0' * 23}…{'0' * 24}, i = 0",
    ),
    "long text": (
        ("yapl", f'set s <- 1; s <- "{"ab" * 40}"; dspl -s;'),
        f's = "{"ab" * 24}…"',
    ),
    "a step of zero": (isengard("Int by; Int n = 3; For (Int i = 0, n, by) Begin End"), "by = 0"),
    "one of several declarations": (yail("int n = -2, m = 5; int u[m], v[n];", ""), "n = -2"),
    "a later test": (
        ("lotus", "let a, z: int; if (a > 0) { } elsif (1 / z > 0) { println($a$); }"),
        "z = 0",
    ),
    "where input was to go": (
        fiattipo("Inteiro V[3]; Inteiro I = 2; Entrada(V[I]);"),
        "I = 2",
    ),
    "an unset variable's neighbours": (("yapl", "set a <- 2; dspl a + b; set b;"), "a = 2"),
    "deep in loops": (
        isengard(f"Int outer = 7; Int z; {DEEP_LOOPS} Output(outer / z, i0, i44); {'End ' * 45}"),
        "outer = 7, z = 0, i0 = 0, i44 = 0",
    ),
    "not what a call changed after it was read": (
        isengard("Int a = 6; Int b = 2; Output(a * b / clear(a));", CLEARS),
        "b = 2",
    ),
    "what a call changed before it was read": (
        isengard(
            "Int a = 6; Output(reset() / g);", "Int g = 3; Funct Int reset() Begin g = 0; Return 1; End"
        ),
        "g = 0",
    ),
    "not what changed under another name": (
        isengard(
            "share(g);",
            "Int g[1] = [5]; Funct Int reset() Begin g[0] = 9; Return 0; End\n"
            "Funct Void share(Int v[]) Begin Output(v[0] / reset()); End",
        ),
        "",
    ),
    "not a size that has changed": (
        yail("int v[2]; int z;", "write(size(v) / (resize(v, 5) * z));"),
        "z = 0",
    ),
    "not text that was already stored": (
        ("lotus", 'let s = "a": string; let t = "b": string; while (true) { s = s + s; }'),
        "",
    ),
}


@pytest.mark.parametrize(("program", "values"), VALUES.values(), ids=VALUES)
def test_values(program, values):
    assert listed(failure_of(analysed(*program)).values) == values


CALLS = {
    "value-result": (
        isengard("Int a = 3; Output(f(a, 0));", "Funct Int f(Int x, Int y) Begin Return x / y; End"),
        ["f: x = 3, y = 0", "Main: "],
    ),
    "changed before": (
        fiattipo(
            "Imprimir(f(3, 1));",
            "Funcao Inteiro f(Inteiro X, Inteiro Y) Inicio Y = Y - 1; X = X / Y; Devolve X; Fim",
        ),
        ["f: X = 3, Y = 0 now", "Principal: "],
    ),
    "changed in an earlier pass": (
        yail("int z;", "z = f(2);", "f(int n) int { while (true) { f = 6 / n; n--; } }"),
        ["f: n = 0 now", "main: "],
    ),
    "written back to": (
        isengard("Output(f(4));", CLEARS + " Funct Int f(Int n) Begin Return clear(n) / n; End"),
        ["f: n = 0 now", "Main: "],
    ),
    "an array that an inner call changed": (
        isengard(
            "Int v[2] = [1, 2]; outer(v);",
            "Funct Void inner(Int a[]) Begin a[0] = 0; a[1] = 1 / a[0]; End\n"
            "Funct Void outer(Int b[]) Begin inner(b); End",
        ),
        ["inner: a = [0, 2] now", "outer: b = [0, 2] now", "Main: "],
    ),
    "a struct": (
        yail("point p;", "p.x = 2; write(f(p));", POINTS + " f(point q) int { f = q.x / q.y; }"),
        ["f: q = {x: 2, y: 0}", "main: "],
    ),
    "globals that later calls overwrote": (
        ("yapl", 'def down: n, s @b n <- n - 1; dspl 6 / n; !down <- n, s + "!"; @e !down <- 3, "a";'),
        ['down: n = 1, s = "a!!"', 'down: n = 2, s = "a!"', 'down: n = 3, s = "a"', "None: "],
    ),
    "deep in loops": (
        isengard("f(5, 0);", f"Funct Void f(Int n, Int z) Begin {DEEP_LOOPS} Output(1 / z); {'End ' * 46}"),
        ["f: n = 5, z = 0", "Main: "],
    ),
}


@pytest.mark.parametrize(("program", "calls"), CALLS.values(), ids=CALLS)
def test_arguments(program, calls):
    stack = failure_of(analysed(*program)).stack
    assert [f"{entry.function}: {listed(entry.arguments)}" for entry in stack] == calls


BOTH = {**VALUES, **{f"calls: {name}": case for name, case in CALLS.items()}}


@pytest.mark.parametrize("program", [program for program, _ in BOTH.values()], ids=BOTH)
def test_the_debugger_says_the_same(program):
    analysis = analysed(*program)
    _, failure = Scripted(analysis, "", lambda _: iter(())).run()
    assert as_shown(analysis, failure) == as_shown(analysis, failure_of(analysis))


def test_no_call_or_read_is_repeated():
    before = "Int calls; Funct Int next() Begin calls = calls + 1; Output(calls); Return 5; End"
    analysis = analysed(*isengard("Int v[2]; Output(v[next()]);", before))
    failure = failure_of(analysis, most_writes=2)
    assert (failure.diagnostic.code, listed(failure.values)) == ("index-out-of-range", "v = [0, 0]")


def test_a_value_cannot_steer_the_terminal():
    analysis = analysed("lotus", "let s: string; let z: int; scanln(s); println($s$ $1 / z$);")
    shown = as_shown(analysis, failure_of(analysis, "\x1b[2J\t`{s}\n"))
    assert 's = "\ufffd[2J\\t`{s}"' in shown


def test_a_long_statement_shows_only_its_first_values():
    names = [f"v{number}" for number in range(20)]
    source = f"let {', '.join(names)}, z: int; println(${' + '.join(names)} + 1 / z$);"
    assert [value.name for value in failure_of(analysed("lotus", source)).values] == ["z", *names[:7]]


RUNAWAY = """Funcao Inteiro halve(Inteiro N, Inteiro Steps) Inicio
    Se (N == 0) Inicio Devolve Steps; Fim
    Steps = Steps + 1;
    Devolve halve(N - 4, Steps);
Fim
Funcao Inteiro Principal() Inicio
    Devolve halve(10, 0);
Fim
"""


def test_both_ends_of_a_runaway_recursion_can_be_read():
    *inner, main = failure_of(analysed("fiattipo", RUNAWAY)).stack
    passed = [int(entry.arguments[0].text) for entry in inner]
    assert (main.function, passed[:3:-1]) == ("Principal", [10, 6, 2, -2, -6, -10, -14])
    assert passed[3] == passed[4] - 4 * (inner[3].skipped + 1)
    assert passed[:4] == list(range(passed[0], passed[3] + 1, 4))


@pytest.mark.parametrize("locale", LOCALES)
def test_as_a_student_reads_it(locale, snapshot):
    analysis = analysed("fiattipo", RUNAWAY.replace("Steps + 1", "Steps + 1 + 0 / (N + 50)"))
    assert as_shown(analysis, failure_of(analysis), locale) == snapshot

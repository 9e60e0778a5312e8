"""Programs in other languages' constructs get one error for each, and once fixed print what they meant."""

import random
import re
from typing import NamedTuple

import pytest

from support import fixing
from support.cursors import analysed
from support.repairs import repaired, within
from support.running import run

DEEPEST = 3
COUNTERS = "IJK"


class Host(NamedTuple):
    declaration: str
    assignment: str
    output: str


HOSTS = {
    "lotus": Host("let N = 0: int;", "N = N + 1;", "println(${}$);"),
    "yail": Host("local { int N; }", "N = N + 1;", "write({});"),
    "isengard": Host("Int N = 0;", "N = N + 1;", "Outputln({});"),
    "fiattipo": Host("Inteiro N = 0;", "N = N + 1;", "Imprimir({});"),
    "yapl": Host("def start_point: @b @e\nset N <- 0;", "N <- N + 1;", "dspl {};"),
}


class Style(NamedTuple):
    test: tuple[str, str, str]
    loop: tuple[str, str]
    up: str
    down: str
    count_end: str
    repeat: tuple[str, str]
    switch: tuple[str, str, str, str, str]


STYLES = [
    Style(
        ("se {} entao", "senao", "fimse"),
        ("enquanto {} faca", "fimenquanto"),
        "para {} de {} ate {} passo {} faca",
        "para {} de {} ate {} passo -{} faca",
        "fimpara",
        ("repita", "ate {}"),
        ("escolha {}", "caso {}", "", "outrocaso", "fimescolha"),
    ),
    Style(
        ("se ({}) então", "senão", "fim se"),
        ("enquanto ({}) faça", "fim_enquanto"),
        "para {} <- {} até {} passo {} faça",
        "para {} <- {} até {} passo -{} faça",
        "fim-para;",
        ("repita", "até ({});"),
        ("escolha ({}) {{", "caso {}:", "pare", "caso contrario:", "}"),
    ),
    Style(
        ("if {} then", "else", "end if"),
        ("while {} do", "end while"),
        "for {} = {} to {} step {}",
        "for {} = {} to {} step -{}",
        "next",
        ("repeat", "until {}"),
        ("switch ({}) {{", "case {}:", "break;", "default:", "}"),
    ),
    Style(
        ("if {} then begin", "end else begin", "end;"),
        ("while {} do begin", "end;"),
        "for {} := {} to {} step {} do begin",
        "for {} := {} downto {} step {} do begin",
        "end;",
        ("repeat", "until {};"),
        ("select case {}", "case {}", "", "case else", "end select"),
    ),
]


class Writer:
    """Writes a random program twice: in a style inside a host language, and in Python."""

    def __init__(self, rng, language):
        self.rng, self.host, self.style = rng, HOSTS[language], rng.choice(STYLES)
        self.indent = rng.choice(["", "  ", "\t"])
        self.case = rng.choice([str.lower, str.upper, str.title])
        self.lines, self.python, self.constructs = [self.host.declaration], ["N = 0"], 0

    def line(self, depth, foreign, python, *values):
        if foreign:
            text = self.case(foreign)
            self.lines.append(self.indent * depth + (text.format(*values) if values else text))
        if python:
            self.python.append(" " * depth + python.format(*values))

    def body(self, depth, names, *, may_count):
        value = self.rng.choice(names)
        self.lines += [
            self.indent * depth + text for text in (self.host.assignment, self.host.output.format(value))
        ]
        self.python += [" " * depth + text for text in ("N += 1", f"shown.append({value})")]
        for _ in range(self.rng.randint(depth == 0, 2) if depth < DEEPEST else 0):
            self.constructs += 1
            kinds = [self.test, self.loop, self.repeat, self.switch, *[self.count] * may_count]
            self.rng.choice(kinds)(depth, names, may_count)

    def test(self, depth, names, may_count):
        header, otherwise, end = self.style.test
        name, sign = self.rng.choice(names), self.rng.choice(["=", ">"])
        self.line(depth, header, "", f"{name} mod 2 {sign} 0")
        self.line(depth, "", f"if {name} % 2 {sign.replace('=', '==')} 0:")
        self.body(depth + 1, names, may_count=may_count)
        if self.rng.random() < 0.5:
            self.line(depth, otherwise, "else:")
            self.body(depth + 1, names, may_count=may_count)
        self.line(depth, end, "")

    def loop(self, depth, names, may_count):
        header, end = self.style.loop
        self.line(depth, header, "while {}:", f"N < {self.rng.randrange(30)}")
        self.body(depth + 1, names, may_count=may_count)
        self.line(depth, end, "")

    def count(self, depth, names, may_count):
        low, high, step = self.rng.randrange(3), self.rng.randrange(5), self.rng.randint(1, 2)
        name = f"{COUNTERS[depth]}{self.constructs}"
        if self.rng.random() < 0.5:
            self.line(depth, self.style.up, "for {} in range({}, {} + 1, {}):", name, low, high, step)
        else:
            self.line(depth, self.style.down, "for {} in range({}, {} - 1, -{}):", name, high, low, step)
        self.body(depth + 1, [*names, name], may_count=may_count)
        self.line(depth, self.style.count_end, "")

    def repeat(self, depth, names, _):
        header, end = self.style.repeat
        self.line(depth, header, "while True:")
        # A body that declares a counter cannot be copied.
        self.body(depth + 1, names, may_count=False)
        self.line(depth, end, " if {}: break", f"N >= {self.rng.randrange(30)}")

    def switch(self, depth, names, may_count):
        header, label, leave, default, end = self.style.switch
        name = self.rng.choice(names)
        self.line(depth, header, "if False: pass", name)
        for value in self.rng.sample(range(4), 2):
            self.line(depth, label, f"elif {name} == {{}}:", value)
            self.body(depth + 1, names, may_count=may_count)
            self.line(depth + 1, leave, "")
        self.line(depth, default, "else:")
        self.body(depth + 1, names, may_count=may_count)
        self.line(depth, end, "")


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("language", HOSTS)
def test_a_translated_program_prints_what_was_meant(language, seed):
    writer = Writer(random.Random(f"{language} {seed}"), language)
    writer.body(0, ["N"], may_count=True)
    code = "\n".join(writer.lines)
    if language == "isengard":
        # Its names start with a small letter.
        code = re.sub(r"\b(?:N|[IJK]\d+)\b", lambda name: name[0].lower(), code)
    source = within(language, code, writer.rng.choice(["\n", "\r\n"]))
    shown = []
    exec("\n".join(writer.python), {"shown": shown})

    analysis = analysed(language, source)
    assert len(fixing.errors(analysis)) == writer.constructs, source.decode()
    mended = fixing.mended(analysis, most=writer.constructs).text.data.decode()
    assert run(language, mended, "", "spec").stdout.split() == [str(value) for value in shown], mended


@pytest.mark.parametrize("line", ["se x entao", "para i de 1 ate 2 faca", "repita", "escolha x\ncaso 1"])
def test_constructs_that_never_end_are_repaired_all_the_same(line):
    assert repaired("lotus", f"{line}\n".encode() * 150).diagnostics

"""Past each limit there is a `limit-exceeded`, under a cap on memory and processor time."""

import random
import re
import sys

import pytest

from lotus_lang import limits
from support.command import lotus_ls, saved, seen


def capped():
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (1500 * 2**20, 1500 * 2**20))
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


def run_capped(tmp_path, name, program, *flags):
    cap = capped if sys.platform == "linux" else None
    saved(tmp_path, name, program)
    return lotus_ls("run", *flags, name, preexec_fn=cap, cwd=tmp_path)


def limits_named(done):
    """Gives what each `limit-exceeded` says, without its place."""
    return re.findall(r"limit-exceeded\]?: (.*)", done.stderr)


def main(body):
    return f"Funct Int Main() Begin\n{body}\nEnd\n"


def nested_loops(depth):
    opening = "".join(f"For (Int i{level} = 0, 1) Begin\n" for level in range(depth))
    return main(opening + 'Output("in"); Return;\n' + "End\n" * depth + 'Output("out");')


PAST = {
    "parentheses": ("a.lt", f"println(${'(' * 20_000}1{')' * 20_000}$);", 1),
    "loops": ("a.isg", nested_loops(300), 1),
    "sum": ("a.ypl", f"dspl {'+'.join(['1'] * 20_000)};", 1),
    "signs": ("a.lt", f"let x = {'- ' * 20_000}1: int;", 1),
    "binary file": ("a.yail", random.Random(0).randbytes(100_000), 2),
    "file size": ("a.lt", "-- padding\n" * (limits.FILE_BYTES // 10), 1),
    "diagnostics": ("a.lt", "".join(f"x{number} = 1;\n" for number in range(5000)), 1),
    "constant array": ("a.isg", main("Int v[2000000000];"), 1),
    "array": ("a.isg", main("Int n = 2000000000; Int v[n];"), 3),
    "resize": ("a.yail", "main() bool { local { int v[]; } resize(v, 2000000000); }", 3),
    "nested vectors": ("a.yail", "structs { s {int v[99999];}; } main() bool { local { s v[99999]; } }", 3),
    "doubling string": ("a.lt", 'let s = "a": string; while (true) { s = s + s; }', 3),
    "interleaving": ("a.lt", 'let s = "abc": string; while (true) { s = s * s; }', 3),
    "squaring": ("a.yail", "main() bool { local { int n = 9; } while (true) { n *= n; } }", 3),
    "long literal": ("a.yail", f"main() bool {{ write({'9' * 200_000}); }}", 1),
    "recursion": ("a.ypl", "def f: @b !f; @e !f;", 3),
}


@pytest.mark.parametrize(("name", "program", "status"), PAST.values(), ids=PAST)
def test_past_a_limit(tmp_path, snapshot, name, program, status):
    done = run_capped(tmp_path, name, program)
    assert (done.returncode, done.stdout) == (status, "")
    assert "\n".join(limits_named(done)) == snapshot


POWER = (pow(9, 2_000_000_000, 2**32) + 2**31) % 2**32 - 2**31
WITHIN = {
    "loops": ("a.isg", nested_loops(limits.BLOCK_DEPTH - 1), "in"),
    "sum": ("a.lt", f"let x = 1: int; print(${'+'.join(['x'] * 490)}$);", "490"),
    "parentheses": ("a.lt", f"let x = 1: int; print(${'(' * 490}x{')' * 490}$);", "1"),
    "elsif": ("a.lt", "let x: int; if (x) {}" + " elsif (x) {}" * 500 + " else { print(last); }", "last"),
    "power": ("a.lt", "let n = 2000000000: int; print($9 ^ 2000000000$ $9 ^ n$);", f"{POWER} {POWER}"),
}


@pytest.mark.parametrize(("name", "program", "printed"), WITHIN.values(), ids=WITHIN)
def test_within_the_limits(tmp_path, name, program, printed):
    done = run_capped(tmp_path, name, program)
    assert (done.returncode, done.stdout) == (0, printed)
    assert done.stderr == "" or set(re.findall(r"\[([a-z-]+)\]:", done.stderr)) == {"integer-overflow"}


SPIN = "print(start);\nwhile (true) {}"
BACKTRACKING = f'-- lotus-ls: dialect=original\nprint(start);\nprint($"{"a" * 60}" - "(a+)+b"$);'


@pytest.mark.parametrize(
    ("program", "question"),
    [(SPIN, " Does this loop ever end?"), (BACKTRACKING, "")],
    ids=["loop", "pattern"],
)
def test_timeout_keeps_the_output_and_names_the_line(tmp_path, program, question):
    done = run_capped(tmp_path, "a.lt", program, "--timeout", "0.5")
    assert (done.returncode, done.stdout) == (3, "start")
    assert done.stderr.startswith(f"a.lt:{len(program.splitlines())}:")
    assert limits_named(done) == [f"The program was stopped after 0.5 s.{question}"]


def test_memory(tmp_path, snapshot):
    program = "Funct Void f() Begin Int v[1000000]; f(); End\n" + main("f();")
    done = run_capped(tmp_path, "a.isg", program, "--max-memory", "100")
    assert done.returncode == 3
    assert "\n".join(limits_named(done)) == snapshot


def test_output(tmp_path, snapshot):
    done = run_capped(tmp_path, "a.lt", "while (true) { print(abc); }", "--max-output", "10")
    assert done.stdout == "abcabcabca"
    assert seen(done) == snapshot


@pytest.mark.parametrize(("most", "status", "printed"), [("4", 0, "ação"), ("3", 3, "açã")])
def test_output_may_reach_its_limit_exactly(tmp_path, most, status, printed):
    done = run_capped(tmp_path, "a.lt", "print(ação);", "--max-output", most)
    assert (done.returncode, done.stdout) == (status, printed)

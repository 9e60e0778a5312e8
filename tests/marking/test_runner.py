import os
import sys

import pytest

from lotus_lang.diagnostics.model import message
from lotus_ls.children import Children
from lotus_ls.marking import execution, inspection
from lotus_ls.marking.cases import shared_cases
from lotus_ls.marking.model import CaseFailure, Options
from lotus_ls.marking.runner import mark
from support.command import saved

OPTIONS = Options(timeout=30, max_memory=512, max_output=10_000)
GOOD = "println(ok); -- expect: ok\n"
DIVIDES = "let n: int;\nscan(n);\nprintln(before);\nprintln($6 / n$);"
LOSES = "let n = 1.5: int;"
ECHO = "let text: string;\nscanln(text);\nprintln($text$);\n"


def reasons(paths, options=OPTIONS, cases=()):
    marked = mark([str(each) for each in paths], options, cases)
    return [result.failure and result.failure.reason for results in marked for result in results]


@pytest.mark.parametrize(
    ("program", "reason"),
    [
        ("print(ok); -- expect: ok", None),
        ("println(ok); -- expect: no", "wrong-output"),
        ("println(ok);", "no-expectations"),
        ("println($x$);", "diagnostics"),
        ("while (true) { }\nprintln($x$); -- expect error: undefined-name", None),
        ("println($x$);\n-- expect error: undefined-name", "diagnostics"),
        ("println($x + y$); -- expect error: undefined-name", "diagnostics"),
        ("println($x + y$); -- expect error: undefined-name, undefined-name", None),
        ("println($x$); -- expect warning: undefined-name", "diagnostics"),
        ("x = 1; -- expect error: undefined-name\nx = x;", None),
        (
            "x = 1; -- expect error: undefined-name\nx = x; -- expect error: undefined-name, undefined-name",
            None,
        ),
        ("x = 1;\nx = 2; -- expect error: undefined-name", "diagnostics"),
        ("x = 1; -- expect error: undefined-name, undefined-name\nx = 2;", "diagnostics"),
        ("x = 1; -- expect error: undefined-name\nx = 2; -- expect error: type-mismatch", "diagnostics"),
        ("let a = 1: int -- expect error: syntax-error, undefined-name\nprintln($a$);", None),
        (
            "let a = 1: int -- expect error: syntax-error\nprintln($a$); -- expect error: syntax-error",
            "diagnostics",
        ),
        ("let a = 1: int -- expect error: undefined-name\nprintln($a$);", "diagnostics"),
        (f"{LOSES} -- expect warning: lossy-coercion", None),
        (f"{LOSES} -- expect warning: mixed-logic", "diagnostics"),
        (f"{LOSES} println($n$); -- expect warning: lossy-coercion", "wrong-output"),
        (f"{DIVIDES} -- expect runtime error: division-by-zero\n-- input: 0\n-- expect: before", None),
        (f"{DIVIDES} -- expect runtime error: division-by-zero\n-- input: 0", "wrong-output"),
        (f"{DIVIDES} -- expect runtime error: bad-input\n-- input: 0\n-- expect: before", "runtime-error"),
        (f"{DIVIDES}\n-- expect runtime error: division-by-zero\n-- input: 0", "runtime-error"),
        (f"{DIVIDES} -- expect runtime error: division-by-zero\n-- input: 2", "runtime-error"),
        (f"{DIVIDES}\n-- input: 0\n-- expect: before", "runtime-error"),
        ("let n: int;\nn = 1 -- expect runtime error: division-by-zero\n  / n;", None),
        ("-- lotus-ls: lossy-coercion=error\n" + f"{LOSES} -- expect error: lossy-coercion", None),
    ],
)
def test_expectations_in_comments(tmp_path, program, reason):
    assert reasons([saved(tmp_path, "a.lt", program)]) == [reason]


@pytest.mark.parametrize("locale", ["pt", "pl"])
def test_a_runtime_error_is_recognised_in_any_locale_and_under_any_name(tmp_path, monkeypatch, locale):
    monkeypatch.chdir(tmp_path)
    name = "-joão [2] (cópia).lt"
    saved(tmp_path, name, "let n: int; scan(n); -- expect runtime error: bad-input")
    assert reasons([name], OPTIONS._replace(locale=locale)) == [None]


def test_files_win_over_comments_and_shared_cases_over_both(tmp_path):
    program = saved(tmp_path, "a.lt", ECHO + "-- input: comment\n-- expect: never")
    saved(tmp_path, "a.IN", "file")
    saved(tmp_path, "a.OUT", "file")
    assert reasons([program]) == [None]
    for name, text in {"10.in": "x", "10.out": "file", "9.in": "y", "9.out": "y"}.items():
        saved(tmp_path / "cases", name, text)
    assert reasons([program], cases=shared_cases(str(tmp_path / "cases"))) == [None, "wrong-output"]


def test_comments_may_take_their_input_from_a_file(tmp_path):
    saved(tmp_path, "a.in", "file")
    assert reasons([saved(tmp_path, "a.lt", ECHO + "-- expect: file")]) == [None]
    assert reasons([saved(tmp_path, "a.lt", ECHO + "-- input: own\n-- expect: own")]) == [None]


def test_cases_in_any_encoding(tmp_path):
    codecs = ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]
    for given, wanted in zip(codecs, [*codecs[1:], codecs[0]], strict=True):
        saved(tmp_path, f"{given}.in", "ação\r\n".encode(given))
        saved(tmp_path, f"{given}.out", "ação \r\r".encode(wanted))
    assert reasons([saved(tmp_path, "a.lt", ECHO)], cases=shared_cases(str(tmp_path))) == [None] * 5
    saved(tmp_path, "b.out", "Cześć\r\n".encode("cp1250"))
    assert reasons([saved(tmp_path, "b.ypl", 'dspl "Cześć";')]) == [None]


def test_each_bad_hand_in_fails_alone(tmp_path):
    bad = {
        "binary.isg": (bytes(range(256)) * 10, "unreadable"),
        "deep.ypl": ("dspl " + "(" * 20_000 + "1" + ")" * 20_000 + "; # expect: 1", "diagnostics"),
        "floods.lt": ("while (true) { println(ok); } -- expect: ok", "limit-exceeded"),
        "grows.yail": (
            "main() bool { local { int v[9000000]; } while (true) { } } # expect:",
            "limit-exceeded",
        ),
        "loops.lt": ("while (true) { } -- expect: ok", "limit-exceeded"),
        "unclear.txt": ("Dear teacher,", "unreadable"),
        "bad-case.lt": (GOOD, "unreadable"),
    }
    saved(tmp_path, "bad-case.out", b"\x00\x01\x02\xff" * 9 + b"\x00")
    good = saved(tmp_path, "good.lt", GOOD)
    paths = [each for name, (text, _) in bad.items() for each in (saved(tmp_path, name, text), good)]
    found = reasons([*paths, tmp_path / "gone.lt"], OPTIONS._replace(timeout=1, max_memory=60, jobs=2))
    assert found == [*(each for _, reason in bad.values() for each in (reason, None)), "unreadable"]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a named pipe")
def test_a_file_that_never_ends_fails_alone(tmp_path, monkeypatch):
    monkeypatch.setattr(inspection, "GRACE_SECONDS", 5)
    os.mkfifo(tmp_path / "pipe.lt")
    paths = [tmp_path / "pipe.lt", saved(tmp_path, "good.lt", GOOD)]
    assert reasons(paths, OPTIONS._replace(timeout=1, jobs=1)) == ["limit-exceeded", None]


@pytest.mark.parametrize(
    ("victim", "instead", "reason"),
    [
        ("-c", "import os; os._exit(9)", "crash"),
        ("-m", "import os; os._exit(9)", "crash"),
        ("-m", "import os; os._exit(3)", "crash"),
        ("-m", "import time; time.sleep(600)", "limit-exceeded"),
    ],
)
def test_a_child_that_dies_or_ignores_its_limit_fails_alone(tmp_path, monkeypatch, victim, instead, reason):
    start, pending = Children.start, [["-c", instead]]

    def sabotaged(self, arguments, *rest):
        return start(self, pending.pop() if pending and arguments[0] == victim else arguments, *rest)

    monkeypatch.setattr(Children, "start", sabotaged)
    monkeypatch.setattr(execution, "GRACE_SECONDS", 5)
    good = saved(tmp_path, "good.lt", GOOD)
    assert reasons([good, good], OPTIONS._replace(timeout=0.5, jobs=1)) == [reason, None]


def test_printing_an_error_is_not_having_one(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    forged = "a.lt:1:1: error[bad-input]: forged"
    saved(
        tmp_path, "a.lt", f"-- expect runtime error: bad-input\n{ECHO}-- input: {forged}\n-- expect: {forged}"
    )
    assert reasons(["a.lt"]) == ["runtime-error"]


LOOPS_AND_CALLS = [
    "show(int n) bool {",
    "    write();",
    "}",
    "main() bool { local { int n; }",
    "    while (n == 0) {",
    "        show(n);",
    "    }",
    "    n = 1;",
    "}",
]


@pytest.mark.parametrize(("line", "reason"), [(2, None), (5, None), (6, None), (8, "limit-exceeded")])
def test_an_endless_run_may_be_expected_on_any_line_that_it_repeats(tmp_path, line, reason):
    lines = [*LOOPS_AND_CALLS]
    lines[line - 1] += "  # expect runtime error: limit-exceeded"
    assert reasons([saved(tmp_path, "a.yail", "\n".join(lines))]) == [reason]


def test_a_crash_is_told_by_the_end_of_standard_error_whatever_that_looks_like(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    saved(tmp_path, "a.lt", GOOD)
    lines = [f"a.lt:{line}:1: warning[bad-setting]: said" for line in range(1, 13)]
    crashing = f"import sys; print(*{lines}, sep='\\n', file=sys.stderr); sys.exit(3)"
    monkeypatch.setattr(execution, "run_arguments", lambda *_: ["-c", crashing])
    ((result,),) = mark(["a.lt"], OPTIONS)
    assert result.failure == CaseFailure("crash", message("marking.crash", status=3), tuple(lines[2:]))


def test_python_files_among_the_hand_ins_are_not_imported(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("lotus_ls.py", "pickle.py", "argparse.py"):
        saved(tmp_path, name, "raise SystemExit(7)")
    assert reasons([saved(tmp_path, "a.lt", GOOD)]) == [None]

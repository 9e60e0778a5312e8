import errno
import io
import os
import stat
import sys

import pytest

from lotus_ls.cli import fmt, main
from support.command import saved, transcript

UNTIDY = "let  a=1:int;   -- ação\nif(a>0){println(é  $a$);}"
TIDY = "let a = 1: int; -- ação\nif (a > 0) {\n    println(é  $a$);\n}\n"
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions and links")


@pytest.fixture
def command(capsysbinary, monkeypatch):
    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = main(["fmt", "--locale", "en", *map(str, arguments)])
        stdout, stderr = capsysbinary.readouterr()
        return status, stdout, stderr.decode().replace(os.linesep, "\n")

    return run


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_the_encoding_and_line_ends_come_back(command, tmp_path, codec, line_end):
    untidy, tidy = (each.replace("\n", line_end).encode(codec) for each in (UNTIDY, TIDY))
    path = saved(tmp_path, "ação.LT", untidy)
    assert command(tmp_path)[0] == 0
    assert path.read_bytes() == tidy
    assert os.listdir(tmp_path) == [path.name]
    assert command("-", stdin=untidy) == (0, tidy, "")


def test_polish_text_stays_in_its_code_page(command, tmp_path):
    path = saved(tmp_path, "a.ypl", 'dspl   "żółć";'.encode("cp1250"))
    command(path)
    assert path.read_bytes() == 'dspl "żółć";\n'.encode("cp1250")


def test_check_names_what_would_change_and_changes_nothing(command, tmp_path):
    untidy, tidy = saved(tmp_path, "untidy.lt", UNTIDY), saved(tmp_path, "neat.lt", TIDY)
    status, stdout, _ = command("--check", tmp_path)
    assert (status, stdout.decode().strip()) == (1, f"{untidy} is not formatted.")
    assert untidy.read_bytes() == UNTIDY.encode()
    assert command("--check", tidy) == (0, b"", "")
    assert command("--check", "-", stdin=TIDY.encode()) == (0, b"", "")
    assert command("--check", "-", stdin=UNTIDY.encode())[0] == 1


def test_a_tidy_file_is_not_touched(command, tmp_path):
    path = saved(tmp_path, "a.lt", TIDY)
    os.utime(path, (1e9, 1e9))
    assert command(path) == (0, b"", "")
    assert path.stat().st_mtime == 1e9


@pytest.mark.parametrize(
    "text",
    [
        "let  a: int\nprintln($a$);",
        "if (true) {  } else if (false) { }",
        "let a,b:int;a=1;b=2;a=b;b=a;a=3;\n-- lotus-ls: dialect=original\n",
        "let  a: int;" + " " * 4_000_000,
    ],
    ids=["semicolon", "habit", "settings", "size"],
)
def test_what_cannot_be_formatted_is_left_alone_with_the_reason(
    command, tmp_path, monkeypatch, snapshot, text
):
    monkeypatch.chdir(tmp_path)
    broken, other = saved(tmp_path, "a.lt", text), saved(tmp_path, "b.lt", UNTIDY)
    status, stdout, stderr = command("a.lt", "b.lt")
    assert (status, broken.read_bytes(), other.read_bytes()) == (1, text.encode(), TIDY.encode())
    assert transcript(status, stdout.decode().replace(os.linesep, "\n"), stderr) == snapshot
    assert command("--language", "lotus", "-", stdin=text.encode())[:2] == (1, text.encode())


def test_other_errors_do_not_stop_it(command):
    assert command("--language", "yapl", "-", stdin=b"dspl  nobody;") == (0, b"dspl nobody;\n", "")


@pytest.mark.parametrize("data", [b"Dear teacher,", bytes(range(256))])
def test_input_that_is_no_program_comes_back(command, data):
    assert command("-", stdin=data)[:2] == (2, data)


def test_input_comes_back_after_a_fault_of_the_formatter(command, monkeypatch):
    monkeypatch.delenv("LOTUS_LS_TRACEBACK", raising=False)
    monkeypatch.setattr(fmt, "format_source", None)
    assert command("-", stdin=UNTIDY.encode())[:2] == (3, UNTIDY.encode())


def test_wrong_usage(command, tmp_path):
    path = saved(tmp_path, "a.lt", UNTIDY)
    assert command("-", path)[0] == 2
    assert command(tmp_path / "gone.lt", path)[0] == 2
    assert path.read_bytes() == TIDY.encode()


@pytest.mark.parametrize("step", ["fsync", "chmod", "replace"])
@pytest.mark.parametrize(
    ("error", "status"), [(OSError(errno.ENOSPC, "No space left"), 2), (KeyboardInterrupt(), 130)]
)
def test_a_failed_write_loses_nothing(command, tmp_path, monkeypatch, step, error, status):
    def fail(*_):
        raise error

    path = saved(tmp_path, "a.lt", UNTIDY)
    monkeypatch.setattr(os, step, fail)
    assert command(path)[0] == status
    assert (path.read_bytes(), os.listdir(tmp_path)) == (UNTIDY.encode(), ["a.lt"])


def test_a_read_only_file_is_respected(command, tmp_path, snapshot):
    path = saved(tmp_path, "a.lt", UNTIDY)
    path.chmod(stat.S_IREAD)
    status, _, stderr = command(path)
    assert (status, path.read_bytes()) == (2, UNTIDY.encode())
    assert stderr.replace(str(path), "a.lt").rstrip() == snapshot


@posix_only
def test_permissions_and_links_are_kept(command, tmp_path):
    target, link = saved(tmp_path, "elsewhere/a.lt", UNTIDY), tmp_path / "link.lt"
    target.chmod(0o754)
    link.symlink_to(target)
    assert command(link)[0] == 0
    assert link.is_symlink()
    assert (target.read_bytes(), stat.S_IMODE(target.stat().st_mode)) == (TIDY.encode(), 0o754)

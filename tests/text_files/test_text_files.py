"""A folder's `.txt` files: hand-ins are taken, and notes, listings and data are not."""

import json
import random
import re
import tomllib
from pathlib import Path

import pytest

from lotus_lang.languages import all_languages
from lotus_ls.text_files import is_program
from lotus_ls.text_files.weighing import is_note
from support.command import lotus_ls, saved
from support.students import exercises

NOTES, HAND_INS = (
    tomllib.loads(Path(__file__).with_name(name).read_text(encoding="utf-8"))
    for name in ("notes.toml", "hand_ins.toml")
)
HEADER = "Instituto Superior de Engenharia\nNome: Maria da Conceição Souza\n12/05/2025\n\n"
PASTED = "Escreva um programa que resolva o problema desta semana.\nLeia os valores do teclado.\n"


def programs(language):
    return [exercise.get("wrong") or exercise["right"] for exercise in exercises(language).values()]


@pytest.mark.parametrize("name", NOTES)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_note_is_no_program_in_any_language(tmp_path, name, newline):
    path = saved(tmp_path, "a.txt", NOTES[name].replace("\n", newline))
    assert [language for language in (None, *all_languages()) if is_program(path, language)] == []


@pytest.mark.parametrize("name", HAND_INS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_hand_in_is_a_program(tmp_path, name, encoding):
    assert is_program(saved(tmp_path, "a.txt", HAND_INS[name].encode(encoding)))


@pytest.mark.parametrize("language", all_languages())
def test_a_program_with_a_fifth_of_its_tokens_damaged_is_no_note(language):
    chance = random.Random(0)

    def damaged(found):
        token = found[0]
        return chance.choice(["", token.swapcase(), f"{token} {token}"]) if chance.random() < 0.2 else token

    texts = [HEADER + re.sub(r"\w+|\S", damaged, program) for program in programs(language)]
    assert list(filter(is_note, texts)) == []


@pytest.mark.parametrize("language", all_languages())
def test_a_program_under_its_pasted_statement_is_no_note(language):
    assert [program for program in programs(language) if is_note(HEADER + PASTED + program)] == []


@pytest.mark.parametrize("language", all_languages())
@pytest.mark.parametrize("row", ["{0}", "<{0}, {1}>", "TOKEN: {0}", "{0}\tSYMBOL", "SYMBOL({0})", "{1}: {0}"])
def test_the_tokens_of_any_program_are_a_note(language, row):
    for program in programs(language)[:20]:
        tokens = re.findall(r'"[^"\n]*"|@?\w+|<-|\S', program)
        assert is_note("\n".join(row.format(token, index) for index, token in enumerate(tokens))), program


def test_a_files_name_settles_a_doubt(tmp_path):
    text = HAND_INS["with-an-apology"]
    assert not is_program(saved(tmp_path, "LEIA-ME.txt", text))
    assert is_program(saved(tmp_path, "notes.txt", "let note: int;"))
    assert is_program(saved(tmp_path, "a.lt.txt", NOTES["reminders-pt"]))


@pytest.fixture
def folder(tmp_path):
    for name, text in NOTES.items():
        saved(tmp_path, f"{name}.txt", text)
    saved(tmp_path, "rui.txt", "println( 1 );  -- expect:  1 \n")
    return tmp_path


@pytest.mark.parametrize("options", [[], ["--language", "lotus"], ["--language", "yapl"]])
def test_check_and_fmt_leave_a_folders_notes_alone(folder, options):
    saved(folder, "a.ypl", "dspl 1;\n")
    for command in ("check", "fmt"):
        done = lotus_ls(command, *options, folder)
        assert (done.returncode, done.stderr.replace("rui.txt", "").count(".txt")) == (0, 0)
    assert {name: (folder / f"{name}.txt").read_bytes().decode() for name in NOTES} == NOTES


def test_a_note_that_is_named_is_checked(folder):
    done = lotus_ls("check", "readme-en.txt", cwd=folder)
    assert (done.returncode, "error[syntax-error]" in done.stdout) == (1, True)


def test_marking_names_each_text_that_may_have_been_a_hand_in(tmp_path):
    saved(tmp_path, "rui.txt", "println(1);  -- expect: 1\n")
    saved(tmp_path, "ana.txt", NOTES["reminders-pt"])
    saved(tmp_path, "eva.txt", NOTES["apology-en"])
    saved(tmp_path, "eva.out", "1\n")
    saved(tmp_path, "data.txt", NOTES["numbers"])
    done = lotus_ls("test", "--format", "json", ".", cwd=tmp_path)
    assert [Path(result["path"]).name for result in json.loads(done.stdout)] == ["rui.txt"]
    assert re.findall(r"(\w+\.txt) was not marked", done.stderr) == ["ana.txt", "eva.txt"]
    assert done.returncode == 0

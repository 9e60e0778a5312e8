import subprocess
import sys
from pathlib import Path

import pytest

from lotus_lang.analysis.dump import dump
from lotus_lang.loading import load
from support.command import saved
from support.running import analysed

ROOT = Path(__file__).parents[2]
PROGRAMS = {
    "isengard": """Int calls;
Funct Int halve(Int n) Begin
    Int unused = 1;
    calls = calls + 1;
    While (n > 1) Begin n = n / 2; End
    If (n > 1) Begin Return 1; End
    Return 0;
End
Funct Int Main() Begin Int v[2]; Return halve(v[0]); End
""",
    "yail": "structs { point { float x; }; }\nmain() bool { local { point p; } p.x += nope; }\n",
}


@pytest.mark.parametrize("language", PROGRAMS)
def test_the_typed_program_and_its_flow(language, snapshot):
    assert "\n".join(dump(analysed(language, PROGRAMS[language]))) == snapshot


def test_every_test_program_has_a_graph_that_starts_and_ends():
    for path in sorted((ROOT / "tests" / "programs").glob("*/*/*")):
        analysis = load(str(path)).analyse()
        ends = [line for line in dump(analysis) if line.split()[1:] == ["end"]]
        assert len(ends) == len(analysis.flow.bodies), path


def test_the_script_prints_it_or_says_why_not(tmp_path):
    def show(path):
        command = [sys.executable, ROOT / "scripts" / "show_flow.py", path]
        return subprocess.run(command, capture_output=True, encoding="utf-8")

    shown = show(saved(tmp_path, "a.isg", PROGRAMS["isengard"]))
    assert shown.stdout == "\n".join(dump(analysed("isengard", PROGRAMS["isengard"]))) + "\n"
    missing = show(tmp_path / "missing.isg")
    assert (missing.returncode, missing.stderr.count("\n")) == (1, 1)
    assert "missing.isg" in missing.stderr

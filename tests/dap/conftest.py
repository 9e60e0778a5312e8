import pytest

from support.command import saved
from support.debug_client import Editor


@pytest.fixture
def editors():
    """Makes editors, and checks that each one's adapter leaves quietly when its input closes."""
    made = []

    def make(*flags, **capabilities):
        made.append(Editor(*flags, **capabilities))
        return made[-1]

    yield make
    assert [(each.close(), each.process.returncode) for each in made] == [("", 0)] * len(made)


@pytest.fixture
def editor(editors):
    return editors()


@pytest.fixture
def debug(editor, tmp_path):
    """Launches a sample. A breakpoint is a mark, or a mark and its details."""

    def launch(sample, *breakpoints, **arguments):
        pairs = [(each, {}) if isinstance(each, str) else each for each in breakpoints]
        placed = [{"line": sample[mark], **details} for mark, details in pairs]
        editor.launch(saved(tmp_path, sample.name, sample.text), *placed, **arguments)
        return editor

    return launch

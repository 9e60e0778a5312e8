import os

import pytest

from lotus_ls.folders import files_under
from support.command import saved


@pytest.fixture
def walk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("z", "b/y", "a/deep/x", "a/w", "m", ".hidden", "a/.git/x", "a/__MACOSX/x"):
        saved(tmp_path / "top", name, "")

    def found(*folders, **options):
        return [path.replace(os.sep, "/") for path in files_under(folders or ["top"], **options)]

    return found


def test_a_folders_own_files_come_first_and_hidden_ones_never(walk):
    assert walk() == ["top/m", "top/z", "top/a/w", "top/a/deep/x", "top/b/y"]


def test_the_shallow_files_can_all_come_first(walk):
    assert walk(shallow_first=True) == ["top/m", "top/z", "top/a/w", "top/b/y", "top/a/deep/x"]


def test_the_caller_chooses_what_is_skipped(walk):
    assert walk(is_skipped=lambda name: name in ("a", "m")) == ["top/.hidden", "top/z", "top/b/y"]


def test_folders_and_hidden_entries_count_towards_the_most(walk):
    assert walk(most_entries=5) == ["top/m", "top/z"]
    assert walk(most_entries=9) == ["top/m", "top/z", "top/a/w"]
    assert walk("top/b", "top", most_entries=1) == ["top/b/y"]


def test_a_folder_that_cannot_be_read_is_reported_and_the_rest_are_walked(walk):
    errors = []
    assert walk("gone", "top/b", on_error=errors.append) == ["top/b/y"]
    assert [(type(error), error.filename) for error in errors] == [(FileNotFoundError, "gone")]


def test_a_link_to_a_folder_is_not_followed_and_any_other_link_is_a_file(walk):
    try:
        os.symlink("..", "top/b/up", target_is_directory=True)
    except OSError:
        pytest.skip("this account may not make links")
    for name, target in {"broken": "gone", "file": "y", "itself": "itself"}.items():
        os.symlink(target, f"top/b/{name}")
    assert walk("top/b") == ["top/b/broken", "top/b/file", "top/b/itself", "top/b/y"]

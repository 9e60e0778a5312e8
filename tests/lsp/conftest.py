import pytest

from support.editor import Editor


@pytest.fixture(scope="module")
def editor():
    """One with no capabilities at all, shared by a file's tests."""
    with Editor().start() as started:
        yield started

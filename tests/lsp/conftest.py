import pytest

from support.editor import EVERYTHING, Editor


@pytest.fixture(scope="module")
def editor():
    """An editor with no capabilities at all, shared by a file's tests."""
    with Editor().start() as started:
        yield started


@pytest.fixture(scope="module")
def rich():
    """An editor with every capability that the server asks about."""
    with Editor().start(EVERYTHING) as started:
        yield started

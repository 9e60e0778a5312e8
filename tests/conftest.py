import signal

import pytest


@pytest.fixture(autouse=True, scope="session")
def cached_bytecode(tmp_path_factory):
    """Where the machine forbids `__pycache__`, each child process would spend most of its time compiling."""
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
        patch.setenv("PYTHONPYCACHEPREFIX", str(tmp_path_factory.getbasetemp() / "bytecode"))
        yield


@pytest.fixture(autouse=True, scope="session")
def interruptible_children():
    """A shell's background job ignores SIGINT, and its children would inherit that."""
    signal.signal(signal.SIGINT, signal.default_int_handler)

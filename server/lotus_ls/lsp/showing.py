"""Shows an explanation in an editor that has no code of its own for that, in the best way that it offers."""

import os
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from lsprotocol import types

from lotus_ls.lsp.capabilities import EditorCapabilities
from lotus_ls.lsp.connection import Connection
from lotus_ls.lsp.topics import Topic


class Explainer:
    def __init__(self, connection: Connection, editor: EditorCapabilities) -> None:
        self._connection = connection
        self._editor = editor
        self._folder: tempfile.TemporaryDirectory[str] | None = None

    def show(self, topic: Topic) -> None:
        def check(answer: object) -> None:
            if not (isinstance(answer, dict) and answer.get("success")):
                self._tell(topic)

        if uri := self._document(topic):
            params = types.ShowDocumentParams(uri, take_focus=True)
            self._connection.send_request(types.WINDOW_SHOW_DOCUMENT, params, callback=check)
        else:
            self._tell(topic)

    def remove_files(self) -> None:
        if self._folder:
            self._folder.cleanup()
            self._folder = None

    def _document(self, topic: Topic) -> str | None:
        if not self._editor.shows_documents:
            return None
        if self._editor.reads_server_documents:
            return topic.uri
        with suppress(OSError):
            return self._written(topic).as_uri()
        return None

    def _written(self, topic: Topic) -> Path:
        """The folder has a random name and is its owner's alone, so no other user can plant a file."""
        # A cleaner of temporary files may have taken it, and then its name is anyone's.
        if self._folder is None or not _is_ours(Path(self._folder.name)):
            self._folder = tempfile.TemporaryDirectory(prefix="lotus-ls-", ignore_cleanup_errors=True)
        path = Path(self._folder.name, topic.path)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(topic.markdown(), encoding="utf-8")
        return path

    def _tell(self, topic: Topic) -> None:
        params = types.ShowMessageParams(types.MessageType.Info, topic.plain_text())
        self._connection.notify(types.WINDOW_SHOW_MESSAGE, params)


def _is_ours(folder: Path) -> bool:
    with suppress(FileNotFoundError):
        owner = folder.lstat().st_uid
        # Windows has no such owners, and gives each user a temporary folder.
        return sys.platform == "win32" or owner == os.geteuid()
    return False

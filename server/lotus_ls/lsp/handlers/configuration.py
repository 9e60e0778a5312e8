"""Settings, from the editor and from `lotus-ls.toml`, as they change."""

from lsprotocol import types

from lotus_lang.settings import FILE_NAME
from lotus_ls.lsp.registry import Handlers
from lotus_ls.lsp.session import SECTION, EditorSession

handlers = Handlers()


@handlers.feature(types.INITIALIZED)
def initialized(session: EditorSession, params: types.InitializedParams) -> None:
    # Nothing is registered dynamically: some clients offer that and then refuse the request.
    session.ask_for_settings()


@handlers.feature(types.WORKSPACE_DID_CHANGE_CONFIGURATION)
def changed(session: EditorSession, params: types.DidChangeConfigurationParams) -> None:
    """Some editors send the new settings, and others only say that there are some."""
    settings = params.settings
    if isinstance(settings, dict) and isinstance(settings.get(SECTION), dict):
        session.configure(settings[SECTION])
    else:
        session.ask_for_settings()


@handlers.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def files_changed(session: EditorSession, params: types.DidChangeWatchedFilesParams) -> None:
    if any(change.uri.endswith(FILE_NAME) for change in params.changes):
        session.refresh()


@handlers.feature(types.TEXT_DOCUMENT_DID_SAVE)
def saved(session: EditorSession, params: types.DidSaveTextDocumentParams) -> None:
    if params.text_document.uri.endswith(FILE_NAME):
        session.refresh()


@handlers.feature(types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS)
def folders_changed(session: EditorSession, params: types.DidChangeWorkspaceFoldersParams) -> None:
    removed = {folder.uri for folder in params.event.removed}
    kept = [uri for uri in session.workspace.folders if uri not in removed]
    session.workspace.folders = kept + [folder.uri for folder in params.event.added]

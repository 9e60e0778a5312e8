"""Settings, from the editor and from `lotus-ls.toml`, as they change."""

from lotus_lang.settings import FILE_NAME
from lotus_ls.lsp import Json
from lotus_ls.lsp.session import SECTION, Session


def initialized(session: Session, params: Json) -> None:
    # Nothing is registered dynamically: some clients offer that and then refuse the request.
    _ask(session)


def changed(session: Session, params: Json) -> None:
    """Some editors send the new settings, and others only say that there are some."""
    settings = params.get("settings")
    if isinstance(settings, dict) and isinstance(settings.get(SECTION), dict):
        session.configure(settings[SECTION])
    else:
        _ask(session)


def _ask(session: Session) -> None:
    if session.client.has("workspace.configuration"):
        session.connection.send_request(
            "workspace/configuration",
            {"items": [{"section": SECTION}]},
            callback=lambda answer: session.configure(answer[0] if answer else None),
        )


def files_changed(session: Session, params: Json) -> None:
    if any(each["uri"].endswith(FILE_NAME) for each in params["changes"]):
        session.refresh()


def saved(session: Session, params: Json) -> None:
    files_changed(session, {"changes": [params["textDocument"]]})


def folders_changed(session: Session, params: Json) -> None:
    added, removed = ([each["uri"] for each in params["event"][name]] for name in ("added", "removed"))
    session.workspace.folders = [each for each in session.workspace.folders if each not in removed] + added

"""The server's commands, and the code lenses that offer `lotus.run` and `lotus.debug`."""

from contextlib import suppress
from typing import NamedTuple, NotRequired, TypedDict

from lsprotocol import types
from pygls.exceptions import JsonRpcInvalidParams

from lotus_lang import loading
from lotus_lang.codes import CODES
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.languages import all_languages
from lotus_lang.source.text import encode
from lotus_ls.features.code_lenses import start_of_program
from lotus_ls.lsp import runs
from lotus_ls.lsp.answers import AnswerForm, Deferred
from lotus_ls.lsp.capabilities import DEBUG, EXPLAIN, RUN
from lotus_ls.lsp.handlers.explanations import Explained, explain
from lotus_ls.lsp.registry import Handlers
from lotus_ls.lsp.session import DocumentView, EditorSession

handlers = Handlers()


class _RunOptions(NamedTuple):
    stdin: str
    seconds: float
    shows_warnings: bool


class _RunAnswer(TypedDict):
    stdout: str
    stderr: str
    exitCode: int


class _LaunchConfiguration(TypedDict):
    type: str
    request: str
    name: str
    program: str
    language: str
    dialect: str
    settings: NotRequired[dict[str, dict[str, str]]]
    source: NotRequired[str]


@handlers.document_feature(types.TEXT_DOCUMENT_CODE_LENS)
def code_lenses(view: DocumentView, params: types.CodeLensParams) -> list[types.CodeLens]:
    span = start_of_program(view.analysis)
    if span is None:
        return []
    uri = view.document.uri
    commands = (
        types.Command(view.say(message("editor.run")), command=RUN, arguments=[uri, {"warnings": True}]),
        types.Command(view.say(message("editor.debug")), command=DEBUG, arguments=[uri]),
    )
    return [types.CodeLens(view.document.range(*span), command) for command in commands]


@handlers.feature(types.WORKSPACE_EXECUTE_COMMAND, AnswerForm.MAYBE_DEFERRED)
def execute(
    session: EditorSession, params: types.ExecuteCommandParams
) -> _LaunchConfiguration | Deferred | Explained:
    command = params.command
    uri, second, third, *_ = *(params.arguments or ()), None, None, None
    if command == EXPLAIN:
        if not (isinstance(uri, str) and isinstance(second, str) and isinstance(third, dict | None)):
            raise _refusal(session, message("explaining.arguments", command=command))
        return explain(session, _view(session, uri), second, shows=(third or {}).get("show") is not False)
    if command not in (RUN, DEBUG):
        raise _refusal(session, message("editor.no-command", command=command))
    options = _options(second)
    if not isinstance(uri, str) or options is None:
        usage = message("editor.command-arguments", command=command, seconds=runs.MOST_SECONDS)
        raise _refusal(session, usage)
    view = _view(session, uri)
    return (
        _launch_configuration(view) if command == DEBUG else _run(session.runs, _run_request(view, options))
    )


def _refusal(session: EditorSession, text: Message) -> Exception:
    return JsonRpcInvalidParams(render(text, session.locale()))


def _view(session: EditorSession, uri: str) -> DocumentView:
    if uri not in session.documents:
        raise _refusal(session, message("editor.not-open", uri=uri))
    view = session.view(uri)
    if view is None:
        name = session.documents[uri].name
        titles = ", ".join(language.title for language in all_languages().values())
        raise _refusal(session, message("editor.which-language", name=name, languages=titles))
    return view


def _options(given: object) -> _RunOptions | None:
    """The result is None if they are not valid."""
    given = {} if given is None else given
    if not isinstance(given, dict):
        return None
    stdin, seconds = given.get("stdin") or "", given.get("timeout", runs.SECONDS)
    is_time = type(seconds) in (int, float) and 0 < seconds <= runs.MOST_SECONDS
    if is_time and isinstance(stdin, str):
        return _RunOptions(stdin, seconds, shows_warnings=given.get("warnings") is True)
    return None


def _severities(view: DocumentView) -> dict[str, str]:
    return {code: level or "off" for code, level in view.settings.severities.items() if code in CODES}


def _run_request(view: DocumentView, options: _RunOptions) -> runs.RunRequest:
    document, rules = view.document, view.analysis.rules
    flags = [f"--severity={code}={level}" for code, level in _severities(view).items()]
    flags.append("--warnings" if options.shows_warnings else "--no-warnings")
    return runs.RunRequest(
        document.path or document.name,
        document.text.data,
        ["--language", rules.language.id, "--dialect", rules.dialect, "--locale", view.locale, *flags],
        encode(options.stdin),
        options.seconds,
        view.say(message("editor.run-killed")),
    )


def _run(running: runs.Runs, request: runs.RunRequest) -> Deferred:
    ticket = object()

    def work() -> _RunAnswer | None:
        result = running.run(ticket, request)
        return result and _RunAnswer(stdout=result.stdout, stderr=result.stderr, exitCode=result.exit_code)

    running.expect(ticket)
    return Deferred(work, stop=lambda: running.stop(ticket))


def _launch_configuration(view: DocumentView) -> _LaunchConfiguration:
    document, rules = view.document, view.analysis.rules
    configuration = _LaunchConfiguration(
        type="lotus",
        request="launch",
        name=view.say(message("editor.debug-name", name=document.name)),
        program=document.path or document.uri,
        language=rules.language.id,
        dialect=rules.dialect,
    )
    if severities := _severities(view):
        configuration["settings"] = {"severity": severities}
    text = document.text.data[document.mark_length :]
    with suppress(loading.LoadError):
        saved = loading.load(document.path, rules.language.id).text.data if document.path else None
        # An editor may hold the text with other line ends than the file has.
        if saved is not None and saved.splitlines() == text.splitlines():
            return configuration
    configuration["source"] = text.decode()
    return configuration

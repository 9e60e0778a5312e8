"""`lotus.run` and `lotus.debug`, and the code lenses that offer them."""

from collections.abc import Generator
from contextlib import suppress
from typing import Any

from pygls.exceptions import JsonRpcInvalidParams

from lotus_lang import loading
from lotus_lang.codes import CODES
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.languages import all_languages
from lotus_lang.source.text import encode
from lotus_ls.features.code_lenses import start_of_program
from lotus_ls.lsp import Json, runs
from lotus_ls.lsp.client import DEBUG, RUN
from lotus_ls.lsp.session import Session, View, on_document


@on_document
def code_lenses(view: View, params: Json) -> list[Json]:
    span = start_of_program(view.analysis)
    return [
        {
            "range": view.document.range(*span),
            "command": {"title": view.say(message(key)), "command": name, "arguments": [view.document.uri]},
        }
        for name, key in ((RUN, "editor.run"), (DEBUG, "editor.debug"))
        if span
    ]


def execute(session: Session, params: Json) -> Generator[Any, Any, Json | None]:
    def refusal(text: Message) -> Exception:
        return JsonRpcInvalidParams(render(text, session.locale()))

    command, arguments = params.get("command"), list(params.get("arguments") or ())
    uri, options = [*arguments, None, None][:2]
    if command not in (RUN, DEBUG):
        raise refusal(message("editor.no-command", command=command))
    options = {} if options is None else options
    if not (isinstance(uri, str) and isinstance(options, dict) and _are_valid(options)):
        raise refusal(message("editor.command-arguments", command=command, seconds=runs.MOST_SECONDS))
    if uri not in session.documents:
        raise refusal(message("editor.not-open", uri=uri))
    view = session.view(uri)
    if view is None:
        titles = ", ".join(each.title for each in all_languages().values())
        raise refusal(message("editor.which-language", name=session.documents[uri].name, languages=titles))
    if command == DEBUG:
        return _launch_configuration(view)

    request, run = session.connection.msg_id, _run(view, options)
    session.runs.expect(request)
    in_thread = session.connection.fm.thread()(lambda: session.runs.run(request, run))
    result: runs.RunResult | None = yield in_thread, (), {}
    return result and {"stdout": result.stdout, "stderr": result.stderr, "exitCode": result.exit_code}


def _are_valid(options: Json) -> bool:
    seconds = options.get("timeout", runs.SECONDS)
    is_time = type(seconds) in (int, float) and 0 < seconds <= runs.MOST_SECONDS
    return is_time and isinstance(options.get("stdin") or "", str)


def _severities(view: View) -> dict[str, str]:
    return {code: level or "off" for code, level in view.checked.settings.severities.items() if code in CODES}


def _run(view: View, options: Json) -> runs.RunRequest:
    document, rules = view.document, view.analysis.rules
    severities = [f"--severity={code}={level}" for code, level in _severities(view).items()]
    return runs.RunRequest(
        document.path or document.name,
        document.text.data,
        ["--language", rules.language.id, "--dialect", rules.dialect, "--locale", view.locale, *severities],
        encode(options.get("stdin") or ""),
        options.get("timeout", runs.SECONDS),
        view.say(message("editor.run-killed")),
    )


def _launch_configuration(view: View) -> Json:
    document, rules = view.document, view.analysis.rules
    configuration: Json = {
        "type": "lotus",
        "request": "launch",
        "name": view.say(message("editor.debug-name", name=document.name)),
        "program": document.path or document.uri,
        "language": rules.language.id,
        "dialect": rules.dialect,
    }
    if severities := _severities(view):
        configuration["settings"] = {"severity": severities}
    text = document.text.data[document.mark_length :]
    with suppress(loading.LoadError):
        saved = loading.load(document.path, rules.language.id).text.data if document.path else None
        # An editor may hold the text with other line ends than the file has.
        if saved is not None and saved.splitlines() == text.splitlines():
            return configuration
    return {**configuration, "source": text.decode()}

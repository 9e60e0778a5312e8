"""Makes a probe, and keeps of its answer what later releases must repeat.

The name of a probe's file says which observer makes it. Any probe may also have these keys:

    for_each   values for `${it}`, each of which makes a probe of its own
    look_for   patterns, of which only whether each occurs in the answer is kept
    wording    more keys whose text a later release may change
"""

import json
import os
import re

from releases import adapter, commands, editors, server
from releases.release import fill, map_text

_OBSERVERS = {
    "commands": commands.observe,
    "server": server.observe,
    "adapter": adapter.observe,
    "vscode": editors.observe_vscode,
    "neovim": editors.observe_neovim,
}
# Of these, only the type of the value is promised.
_CHANGING = ("message", "details", "wording", "title", "description", "label", "seconds", "time", "version")


def observe(probe, files, checkout):
    places = {"uri": files.as_uri(), "workspaceFolder": str(files), "checkout": str(checkout)}

    def portable(text):
        for name, place in places.items():
            text = text.replace(place, f"${{{name}}}")
        return text.replace(os.sep, "/")

    answer = map_text(_OBSERVERS[probe["kind"]](fill(probe, **places), files), portable)
    if patterns := probe.get("look_for"):
        whole = json.dumps(answer, ensure_ascii=False)
        answer["found"] = {pattern: bool(re.search(pattern, whole)) for pattern in patterns}
    return _masked(answer, {*_CHANGING, *probe.get("wording", ())})


def _masked(data, keys):
    if isinstance(data, list):
        return [_masked(item, keys) for item in data]
    if not isinstance(data, dict):
        return data
    return {key: _kind(value) if key in keys else _masked(value, keys) for key, value in data.items()}


def _kind(value):
    return {str: "<text>", int: "<number>", float: "<number>", list: "<list>"}.get(type(value), value)

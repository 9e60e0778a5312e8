"""Observes the editors' clients in a checkout."""

import json
import shutil
import tempfile
from pathlib import Path

from releases.processes import Unavailable, as_text, started


def observe_vscode(probe, files):
    """Keeps the value that `keys` lead to in the `manifest`, less the keys to `omit`."""

    def kept(table):
        return {key: value for key, value in table.items() if key not in probe.get("omit", ())}

    value = json.loads(Path(probe["manifest"]).read_text(encoding="utf-8"), object_hook=kept)
    for key in probe["keys"]:
        value = value[key]
    return {"value": value}


def observe_neovim(probe, files):
    """Keeps the value of the expression `lua`, in a Neovim that has loaded the `plugin`."""
    if not (neovim := shutil.which("nvim")):
        raise Unavailable("nvim is not on PATH")
    script = f"lua io.stdout:write(vim.json.encode({probe['lua']}))"
    loading = "lua vim.opt.runtimepath:append(vim.env.LOTUS_PLUGIN)"
    command = [neovim, "--clean", "--headless", "--cmd", loading, "-c", script, "-c", "quitall!"]
    with tempfile.TemporaryDirectory() as home:
        folders = dict.fromkeys(("XDG_STATE_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"), home)
        with started(command, files, LOTUS_PLUGIN=probe["plugin"], **folders) as process:
            stdout, stderr = map(as_text, process.communicate())
    assert stdout, stderr
    return {"value": json.loads(stdout)}

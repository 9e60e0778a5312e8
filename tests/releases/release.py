"""A release's folder: its users' files, the probes that use them, and what the release answered."""

import hashlib
import json
import shutil
import tomllib
from functools import cached_property
from pathlib import Path

FOLDER = Path(__file__).parent
CHECKOUT = FOLDER.parents[1]


class Release:
    def __init__(self, version):
        self.version = version
        self.folder = FOLDER / version
        self.recording_path = self.folder / "recorded.json"

    @cached_property
    def probes(self):
        """Gives each probe by its name. One with `for_each` stands for one a value, put in for `${it}`."""
        probes = {}
        for path in sorted(self.folder.glob("*.toml")):
            for name, probe in tomllib.loads(path.read_text(encoding="utf-8")).items():
                for value in probe.get("for_each", [""]):
                    filled = fill({"kind": path.stem, **probe}, it=value)
                    probes[f"{path.stem}: {name} {value}".strip()] = filled
        return probes

    @cached_property
    def recording(self):
        return json.loads(self.recording_path.read_text(encoding="utf-8"))

    def digests(self):
        # A file manager may leave a `.DS_Store` in any folder that it shows.
        paths = (
            path for path in self.folder.rglob("[!.]*") if path.is_file() and path != self.recording_path
        )
        return {
            path.relative_to(self.folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
            for path in sorted(paths)
        }

    def copy_files(self, scratch):
        return shutil.copytree(self.folder / "files", scratch.resolve() / "files")


def all_releases():
    return [Release(path.parent.name) for path in sorted(FOLDER.glob("*/files"))]


def map_text(data, change):
    """Gives the JSON data with `change` applied to each string value."""
    if isinstance(data, dict):
        return {key: map_text(value, change) for key, value in data.items()}
    if isinstance(data, list):
        return [map_text(item, change) for item in data]
    return change(data) if isinstance(data, str) else data


def fill(data, **values):
    """Puts each value in for its `${name}`."""
    for name, value in values.items():
        data = map_text(data, lambda text, name=name, value=value: text.replace(f"${{{name}}}", str(value)))
    return data

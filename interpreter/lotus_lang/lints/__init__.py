"""One module a lint, with its words beside it. They are found by listing this folder."""

import os
from functools import cache
from importlib import import_module

from lotus_lang.linting.lint import Lint


@cache
def lint_codes() -> tuple[str, ...]:
    """Gives their codes without loading them, which a plain run has no time for."""
    names = sorted(name for folder in __path__ for name in os.listdir(folder))
    modules = (name.removesuffix(".py") for name in names if name.endswith(".py") and name[0] not in "_.")
    return tuple(module.replace("_", "-") for module in modules)


@cache
def all_lints() -> dict[str, Lint]:
    """Gives the lints by their codes."""
    return {code: import_module(f"{__name__}.{code.replace('-', '_')}").LINT for code in lint_codes()}

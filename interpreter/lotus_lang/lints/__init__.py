"""One module a lint, with its words beside it. Each module's `LINT` is found here by listing them."""

import os
from functools import cache
from importlib import import_module

from lotus_lang.linting.lint import Lint


@cache
def all_lints() -> dict[str, Lint]:
    """Gives the lints by their codes."""
    names = sorted(name for folder in __path__ for name in os.listdir(folder))
    modules = (name.removesuffix(".py") for name in names if name.endswith(".py") and name[0] not in "_.")
    lints: list[Lint] = [import_module(f"{__name__}.{module}").LINT for module in modules]
    return {lint.CODE: lint for lint in lints}

"""The `lotus-ls` command. Only `__version__` and `cli.main` are public; the rest is private."""

__all__ = ["__version__"]

__version__ = "0.1.0"

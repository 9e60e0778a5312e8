"""This package holds the `lotus-ls` command. Only `__version__` and `cli.main` are public."""

__all__ = ["__version__"]

__version__ = "0.1.0"

"""One formatter serves every language. It changes only the white space between tokens."""

from lotus_lang.formatting.edits import format_edits, format_source

__all__ = ["format_edits", "format_source"]

"""Tree-sitter grammars for Lotus, YAIL, Isengard++, FiatTipo and YAPL."""

from tree_sitter_grammars._binding import language

__all__ = ["language"]

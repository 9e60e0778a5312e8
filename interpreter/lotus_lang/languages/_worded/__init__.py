"""Holds what Isengard++ and FiatTipo share: C's statements with words for braces, and no conversions."""

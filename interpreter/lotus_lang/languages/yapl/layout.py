"""YAPL's author writes `@b` on a line of its own."""

from lotus_lang.formatting.layout import Layout

LAYOUT = Layout(block_opens_on_own_line=True)

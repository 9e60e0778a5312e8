"""YAPL's author writes `@b` on a line of its own. Its calls and loops have signs of their own."""

from lotus_lang.formatting.layout import Layout

LAYOUT = Layout(block_opens_on_own_line=True, prefix_signs=("!",), infix_signs=("<-", "^"))

"""Lotus has `elsif`, and prints what stands between the parentheses of `print` as it is."""

from lotus_lang.formatting.layout import Layout

LAYOUT = Layout(other_clauses=("elsif_clause",), raw_text_holders=("print_statement",))

"""YAIL lays its sections and a struct's fields out as blocks."""

from lotus_lang.formatting.layout import Layout

LAYOUT = Layout(
    other_blocks=("field_list", "structs_section", "const_section", "global_section", "local_section"),
    postfix_signs=(".", "++", "--"),
    prefix_signs=(".",),
)

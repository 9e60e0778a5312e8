[
  (block)
  (field_list)
  (structs_section)
  (const_section)
  (global_section)
  (local_section)
  (parameter_list)
  (argument_list)
  (list_literal)
  (parenthesized_expression)
] @indent.begin

"}" @indent.end
["}" ")"] @indent.branch

[
  (block)
  (parameter_list)
  (argument_list)
  (list_literal)
  (parenthesized_expression)
] @indent.begin

"End" @indent.end
["End" ")" "]"] @indent.branch

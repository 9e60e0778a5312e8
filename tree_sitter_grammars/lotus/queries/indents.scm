[
  (block)
  (argument_list)
  (parenthesized_expression)
] @indent.begin

"}" @indent.end
["}" ")"] @indent.branch

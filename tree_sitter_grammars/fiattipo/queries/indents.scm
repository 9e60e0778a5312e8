[
  (block)
  (parameter_list)
  (argument_list)
  (list_literal)
  (parenthesized_expression)
] @indent.begin

["Fim" "FIM"] @indent.end
["Fim" "FIM" ")" "]"] @indent.branch

[
  (block)
  (parenthesized_expression)
] @indent.begin

"@e" @indent.end
["@e" ")"] @indent.branch

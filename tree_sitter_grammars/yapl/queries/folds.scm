; Whole statements, so that a closed fold shows its header rather than `@b`.
[
  (function_definition)
  (if_statement)
  (else_clause)
  (while_statement)
] @fold

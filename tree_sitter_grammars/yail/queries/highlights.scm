; Where several patterns match a node, the last one wins.

(identifier) @variable

(parameter name: (identifier) @variable.parameter)
(function_definition name: (identifier) @function)
(call_expression function: (identifier) @function.call)

(type_identifier) @type
(struct_definition name: (identifier) @type.definition)
(field_list (declaration (declarator name: (identifier) @variable.member)))
(field_expression field: (identifier) @variable.member)
(const_section (declaration (declarator name: (identifier) @constant)))

; Built-in functions and the entry point are plain names to the grammar.
(call_expression
  function: (identifier) @function.builtin
  (#any-of? @function.builtin
    "write" "write_all" "write_string" "read" "read_all" "read_string"
    "gen" "size" "resize" "pow" "square_root"))
(function_definition
  name: (identifier) @function.builtin
  (#eq? @function.builtin "main"))

(comment) @comment
(integer) @number
(float) @number.float
(string) @string
(boolean) @boolean
(primitive_type) @type.builtin

"structs" @keyword.type
["const" "global" "local"] @keyword.modifier
["if" "else"] @keyword.conditional
["while" "for"] @keyword.repeat
["and" "or" "not"] @keyword.operator

["=" "+=" "-=" "*=" "/=" "%=" "++" "--"] @operator
["+" "-" "*" "/" "%" "<" "<=" ">" ">=" "==" "!="] @operator
["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," "." ";"] @punctuation.delimiter

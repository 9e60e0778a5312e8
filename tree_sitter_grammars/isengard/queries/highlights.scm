; Where several patterns match a node, the last one wins.

(identifier) @variable

(parameter name: (identifier) @variable.parameter)
(function_definition name: (identifier) @function)
(call_expression function: (identifier) @function.call)

; Built-in functions and the entry point are plain names to the grammar.
(call_expression
  function: (identifier) @function.builtin
  (#any-of? @function.builtin "Input" "Output" "Outputln"))
(function_definition
  name: (identifier) @function.builtin
  (#eq? @function.builtin "Main"))

(comment) @comment
(integer) @number
(float) @number.float
(string) @string
(character) @character
(null) @constant.builtin
(boolean) @boolean
(primitive_type) @type.builtin

["Funct" "Func"] @keyword.function
["Begin" "End"] @keyword
["If" "Else"] @keyword.conditional
["While" "For"] @keyword.repeat
"Return" @keyword.return
["And" "Or" "Not"] @keyword.operator

["=" "+" "-" "*" "/" "%" "~" "@" "&" "<" "<=" ">" ">=" "==" "!="] @operator
["(" ")" "[" "]"] @punctuation.bracket
["," ";"] @punctuation.delimiter

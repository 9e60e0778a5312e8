; Where several patterns match a node, the last one wins.

(identifier) @variable

(parameter name: (identifier) @variable.parameter)
(function_definition name: (identifier) @function)
(call_expression function: (identifier) @function.call)

; Built-in functions and the entry point are plain names to the grammar.
(call_expression
  function: (identifier) @function.builtin
  (#any-of? @function.builtin "Entrada" "Imprimir" "Imprimirnl" "Imprima"))
(function_definition
  name: (identifier) @function.builtin
  (#any-of? @function.builtin "Principal" "Main"))

(comment) @comment
(integer) @number
(float) @number.float
(string) @string
(null) @constant.builtin
(boolean) @boolean
(primitive_type) @type.builtin

"Funcao" @keyword.function
["Inicio" "INICIO" "Início" "Fim" "FIM"] @keyword
["Se" "Porem"] @keyword.conditional
["Enquanto" "Repita"] @keyword.repeat
"Devolve" @keyword.return
["E" "Ou"] @keyword.operator

["=" "+" "-" "*" "/" "%" "~" "!" "&" "&&" "||" "<" "<=" ">" ">=" "==" "!="] @operator
["(" ")" "[" "]"] @punctuation.bracket
["," ";"] @punctuation.delimiter

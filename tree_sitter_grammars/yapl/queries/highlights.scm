; Where several patterns match a node, the last one wins.

(identifier) @variable

(parameter name: (identifier) @variable.parameter)
(function_definition name: (identifier) @function)
(call_statement function: (identifier) @function.call)

; The entry point is a plain name to the grammar.
(function_definition
  name: (identifier) @function.builtin
  (#eq? @function.builtin "start_point"))

(comment) @comment
(integer) @number
(float) @number.float
(string) @string

"def" @keyword.function
["set" "exec" "!" "@b" "@e"] @keyword
["check" "nottrue" "if" "else"] @keyword.conditional
"loop" @keyword.repeat
"dspl" @function.builtin

["<-" "+" "-" "*" "/" "%" "<>" "<" "<=" ">" ">=" "==" "!="] @operator
["(" ")"] @punctuation.bracket
["," ":" ";" "^" "~"] @punctuation.delimiter

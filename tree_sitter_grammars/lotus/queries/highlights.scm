; Where several patterns match a node, the last one wins.

(identifier) @variable

(comment) @comment
(integer) @number
(float) @number.float
(string) @string
(boolean) @boolean
(primitive_type) @type.builtin

"let" @keyword
["if" "elsif" "else"] @keyword.conditional
["while" "for" "break" "continue"] @keyword.repeat
["print" "println" "scan" "scanln"] @function.builtin

["=" "+" "-" "*" "/" "%" "^" "!" "&&" "||" "<" "<=" ">" ">=" "==" "!="] @operator
["(" ")" "{" "}"] @punctuation.bracket
["," ":" ";"] @punctuation.delimiter

(print_text) @string
(escape_sequence) @string.escape
"$" @punctuation.special

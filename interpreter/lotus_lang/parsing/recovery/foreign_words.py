"""How people who know some other language spell each thing. Words are in lower case."""

AND = ("&&", "and", "e", "&")
OR = ("||", "or", "ou", "|")
NOT = ("!", "not", "nao", "não", "~")
EQUAL = ("=", "===", "is")
UNEQUAL = ("<>", "!==")
ASSIGN = (":=", "<-", "==")
# These are the operators that every language here spells as C does.
OPERATORS = {"%": ("mod",), "==": EQUAL, "!=": UNEQUAL, "<=": ("=<",), ">=": ("=>",)}

IF = ("if", "se", "check")
THEN = ("then", "entao", "então")
ELSE = ("else", "porem", "porém", "senao", "senão", "nottrue")
WHILE = ("while", "enquanto", "loop")
DO = ("do", "faca", "faça")
FOR = ("for", "repita", "para")
RETURN = ("return", "devolve", "retorne", "retorna")
FUNCTION = ("def", "function", "func", "funct", "fun", "fn", "funcao", "função", "procedure")
READERS = ("scan", "scanln", "scanf", "read", "input", "entrada")

INTEGER = ("int", "integer", "inteiro", "long", "short")
REAL = ("float", "double", "real", "flutuante")
BOOLEAN = ("bool", "boolean", "booleano", "logico")
TEXT = ("string", "str", "conjuntodepalavras", "cadeia")
CHARACTER = ("char", "caracter", "caractere")
VOID = ("void", "vazio")
TYPES = (*INTEGER, *REAL, *BOOLEAN, *TEXT, *CHARACTER, *VOID)

# Each word that opens a block is paired with the one that closes it.
BLOCK_WORDS = {"{": "}", "begin": "end", "inicio": "fim", "início": "fim", "@b": "@e"}
# Whatever the language, a variable is meant before one of these, and a whole value after it.
ASSIGNMENT_SIGNS = ("=", "<-")
# This pattern matches the start of a line comment, even after a word processor made `--` a dash.
LINE_COMMENT = r"//+|#+|--+|[–—]|%(?= )"
# These markers cannot be operators of a language that does not use them for comments.
SURE_LINE_COMMENTS = ("//", "#")
BLOCK_COMMENTS = {"/*": "*/", '"""': '"""', "(*": "*)"}

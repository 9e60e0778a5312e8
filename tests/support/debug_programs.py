"""The same few programs in each language. `@name` in a comment marks a line."""

from lotus_lang.languages import all_languages

# Prints the running totals of 1 to LAST, then divides the total by DIVISOR and prints it.
TOTALS = {
    "lotus": """\
let total = 0, i = 1, divisor = DIVISOR: int; -- @start

while (i <= LAST) { -- @loop
    total = total + i; -- @add
    println($total$); -- @print
    i = i + 1; -- @next
}
-- @gap
total = total / divisor; -- @divide
println(é $total$); -- @last
""",
    "yail": """\
main() bool {
    local { int total = 0, i = 1, divisor = DIVISOR; } # @start
    while (i <= LAST) { # @loop
        total = total + i; # @add
        write(total); # @print
        i++; # @next
    }
    # @gap
    total = total / divisor; # @divide
    write("é ", total); # @last
}
""",
    "isengard": """\
Funct Int Main() Begin
    Int total = 0, i = 1, divisor = DIVISOR; # @start
    While (i <= LAST) Begin # @loop
        total = total + i; # @add
        Outputln(total); # @print
        i = i + 1; # @next
    End
    # @gap
    total = total / divisor; # @divide
    Outputln("é " & total); # @last
End
""",
    "fiattipo": """\
Funcao Inteiro Principal() Inicio
    Inteiro total = 0, i = 1, divisor = DIVISOR; # @start
    Enquanto (i <= LAST) Inicio # @loop
        total = total + i; # @add
        Imprimir(total); # @print
        i = i + 1; # @next
    Fim
    # @gap
    total = total / divisor; # @divide
    Imprimir("é " & total); # @last
Fim
""",
    "yapl": """\
def start_point: @b
    set total; set i <- 1; set divisor <- DIVISOR; # @start
    loop i <= LAST: @b # @loop
        total <- total + i; # @add
        dspl total; # @print
        i <- i + 1; # @next
    @e
    # @gap
    total <- total / divisor; # @divide
    dspl "é " + "5"; # @last
@e
""",
}
TOTALS_OUTPUT = "1\n3\n6\n10\né 5\n"

# Calls itself from DEPTH down to 0, counting the calls.
DESCENT = {
    "yail": """\
global { int calls; }
down(int n) int {
    calls++; # @count
    if (n == 0) {
        down = 0; # @bottom
    } else {
        down = down(n - 1) + 1; # @again
    }
}
main() bool {
    write(down(DEPTH)); # @call
    write(calls); # @after
}
""",
    "isengard": """\
Int calls = 0;
Funct Int down(Int n) Begin
    calls = calls + 1; # @count
    If (n == 0) Begin
        Return 0; # @bottom
    End
    Return down(n - 1) + 1; # @again
End
Funct Int Main() Begin
    Outputln(down(DEPTH)); # @call
    Outputln(calls); # @after
End
""",
    "fiattipo": """\
Inteiro calls = 0;
Funcao Inteiro down(Inteiro n) Inicio
    calls = calls + 1; # @count
    Se (n == 0) Inicio
        Devolve 0; # @bottom
    Fim
    Devolve down(n - 1) + 1; # @again
Fim
Funcao Inteiro Principal() Inicio
    Imprimir(down(DEPTH)); # @call
    Imprimir(calls); # @after
Fim
""",
    "yapl": """\
set calls;
def down: n @b
    calls <- calls + 1; # @count
    check n == 0: @b
        dspl calls - 1; # @bottom
    @e nottrue: @b
        !down <- n - 1; # @again
    @e
@e
def start_point: @b
    !down <- DEPTH; # @call
    dspl calls; # @after
@e
""",
}

# Prompts, reads a number and prints its double, twice.
DOUBLES = {
    "lotus": """\
let n: int;
for (let i = 0: int; i < 2; i = i + 1) {
    println(n?);
    scan(n); -- @read
    println($n * 2$); -- @print
}
""",
    "yail": """\
main() bool { local { int n, i; }
    for (i, 1, 2, 1) {
        write("n?");
        n = read(); # @read
        write(n * 2); # @print
    }
}
""",
    "isengard": """\
Funct Int Main() Begin Int n;
    For (Int i = 0, 2) Begin
        Outputln("n?");
        Input(n); # @read
        Outputln(n * 2); # @print
    End
End
""",
    "fiattipo": """\
Funcao Inteiro Principal() Inicio Inteiro n;
    Repita (Inteiro i = 0, 1, 2) Inicio
        Imprimir("n?");
        Entrada(n); # @read
        Imprimir(n * 2); # @print
    Fim
Fim
""",
}


class Sample:
    def __init__(self, language, text):
        self.language = language
        self.text = text
        self.name = "program" + all_languages()[language].extensions[0]

    def __getitem__(self, mark):
        return next(at for at, line in enumerate(self.text.split("\n"), 1) if line.endswith(f"@{mark}"))

    def without(self, *marks):
        dropped = [self[mark] for mark in marks]
        lines = enumerate(self.text.split("\n"), 1)
        return Sample(self.language, "\n".join(line for at, line in lines if at not in dropped))


def totals(language, last=4, divisor=2):
    return Sample(language, TOTALS[language].replace("LAST", str(last)).replace("DIVISOR", str(divisor)))


def endless(language, prints=False):
    return totals(language).without("next", *(() if prints else ("print",)))


def descent(language, depth):
    return Sample(language, DESCENT[language].replace("DEPTH", str(depth)))


def doubles(language):
    return Sample(language, DOUBLES[language])

"""The same long program in each language and in Python: ten lines a function, or flat for Lotus."""

from typing import NamedTuple


class Shape(NamedTuple):
    file_name: str
    unit: str
    ending: str
    # Where in a unit the key is typed, and text there that leaves a syntax error.
    marker: str = "+ 17"
    breaking: str = " +"

    def program(self, units: int) -> str:
        parts = (
            self.unit.replace("PREVIOUS", str(max(0, n - 1))).replace("NUMBER", str(n)) for n in range(units)
        )
        return "".join(parts) + self.ending.replace("LAST", str(units - 1))

    def typing_place(self, units: int) -> tuple[int, int]:
        """The line and column just after a number in the middle unit."""
        lines = self.unit.replace("NUMBER", str(units // 2)).splitlines()
        row = next(index for index, line in enumerate(lines) if self.marker in line)
        return units // 2 * len(lines) + row, lines[row].index(self.marker) + len(self.marker)


SHAPES = {
    "lotus": Shape(
        "large.lt",
        """let totalNUMBER = 0: int;
let countNUMBER = 3: int;
totalNUMBER = countNUMBER * 2 + 17;
countNUMBER = countNUMBER + totalPREVIOUS % 7;
let meanNUMBER = totalNUMBER / 2.0: double;
let labelNUMBER = "unit": string;
labelNUMBER = labelNUMBER + countNUMBER;
totalNUMBER = totalNUMBER - 1;
meanNUMBER = meanNUMBER * 1.5;
println($labelNUMBER$: $totalNUMBER$ $meanNUMBER$);
""",
        "",
    ),
    "yail": Shape(
        "large.yail",
        """workNUMBER(int count) int {
    local { int total = 0, step; }
    total = count * 2 + 17;
    for (step, 0, count, 1) {
        total += step % 7;
    }
    if (total > 100) { total = workPREVIOUS(count - 1); }
    workNUMBER = total;
}

""",
        "main() bool { write(workLAST(3)); }\n",
    ),
    "isengard": Shape(
        "large.isg",
        """Funct Int workNUMBER(Int count) Begin
    Int total = 0;
    total = count * 2 + 17;
    For (Int step = 0, count) Begin
        total = total + step % 7;
    End
    If (total > 100) Begin total = workPREVIOUS(count - 1); End
    Return total;
End

""",
        "Funct Int Main() Begin Outputln(workLAST(3)); End\n",
    ),
    "fiattipo": Shape(
        "large.fiat",
        """Funcao Inteiro workNUMBER(Inteiro Count) Inicio
    Inteiro Total = 0;
    Total = Count * 2 + 17;
    Repita (Inteiro Step = 0, 1, Count) Inicio
        Total = Total + Step % 7;
    Fim
    Se (Total > 100) Inicio Total = workPREVIOUS(Count - 1); Fim
    Devolve Total;
Fim

""",
        "Funcao Inteiro Principal() Inicio Imprimir(workLAST(3)); Devolve 0; Fim\n",
    ),
    "yapl": Shape(
        "large.ypl",
        """def workNUMBER: countNUMBER
@b
    set stepNUMBER <- 0;
    set totalNUMBER <- countNUMBER * 2 + 17;
    loop stepNUMBER < countNUMBER ^ stepNUMBER <- stepNUMBER + 1: @b
        totalNUMBER <- totalNUMBER + stepNUMBER % 7;
    @e
    check totalNUMBER > 100: @b !workPREVIOUS <- countNUMBER - 1; @e
@e

""",
        "def start_point: @b !workLAST <- 3; @e\n",
    ),
    "python": Shape(
        "large.py",
        """def workNUMBER(count: int) -> int:
    total = 0
    total += count * 2 + 17
    for step in range(count):
        total = total + step % 7
    if total > 100:
        total = workPREVIOUS(count - 1)
    return total


""",
        "print(workLAST(3))\n",
    ),
}

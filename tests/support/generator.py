"""Writes random well-typed programs, aimed at what the compiler optimises.

Every loop and function prints first, so a program that never ends can be cut short by its output.
"""

import re
from typing import NamedTuple

# Python's keywords and built-ins, and the names in the compiler's own templates.
NAMES = (
    *("a", "b", "c", "f", "lambda", "class", "pass", "len", "range", "console", "str", "type"),
    *("yield", "import", "is", "in", "del", "try", "with", "from", "repr", "abs", "raise", "assert"),
)
INTEGERS = (0, 1, 1, 2, 2, 3, 3, 5, 7, 10, 46341, 65536, 16777217, 1073741823, 1073741824, 2147483647)
# Sums and products of these fall halfway between 32-bit floats, overflow them and underflow them.
FLOATS = (
    *("0.0", "0.5", "1.0", "1.5", "2.0", "3.0", "0.1", "0.3", "2.75", "4097.0", "4099.0", "8388608.0"),
    *("16777216.0", "16777218.0", "0.000000059604644775390625", "2147483648.0", "123456.789"),
    *(f"1{'0' * 19}.0", f"3{'0' * 38}.0", f"0.{'0' * 19}1", f"0.{'0' * 37}2"),
)
TEXTS = ("", "a", "AB", "banana", "true", "True", "12", "3.5", "Olá", "7")
ORDER = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDER, "==", "!=")
HIGHEST = 2**31 - 1


class Function(NamedTuple):
    name: str
    result: str
    # Each parameter's kind, by its name. A kind is `int`, `float`, `int[]`…
    parameters: dict[str, str]


class Generator:
    """A language fills in the spellings, and `expression`, `program` and its own statements."""

    MINUS, OPEN, CLOSE = "-", "{", "}"
    ASSIGN, IF, ELSE, WHILE = "{} = {}", "if ({})", "else", "while ({})"
    TRUTHS = ("true", "false")
    KINDS = ("int", "int", "float", "bool")

    def __init__(self, random, dialect):
        self.random, self.dialect = random, dialect
        self.variables, self.functions, self.counters = {}, [], []
        self.unused = random.sample(NAMES, len(NAMES))
        self.named = 0

    def pick(self, *options):
        return self.random.choice(options)

    def chance(self, share):
        return self.random.random() < share

    def name(self):
        self.named += 1
        return self.unused.pop() if self.unused else f"v{self.named}"

    def declare(self, kind):
        name = self.name()
        self.variables[name] = kind
        return name

    def variable(self, kind):
        return self.pick(*(name for name, held in self.variables.items() if held == kind))

    def number(self, value):
        return f"({self.MINUS}{-value})" if value < 0 else str(value)

    def literal(self, kind):
        if kind == "int":
            return self.number(self.pick(*INTEGERS, -1, -2, -7, -HIGHEST, -HIGHEST - 1))
        if kind == "float":
            return self.pick("{}", "{}", "{}", f"({self.MINUS}{{}})").format(self.pick(*FLOATS))
        return self.pick(*self.TRUTHS) if kind == "bool" else f'"{self.pick(*TEXTS)}"'

    def place(self, kind):
        if f"{kind}[]" in self.variables.values() and self.chance(0.25):
            return f"{self.variable(kind + '[]')}[{self.position()}]"
        return self.variable(kind)

    def position(self):
        """Arrays have four elements."""
        if self.chance(0.02):
            return self.variable("int")
        wrapped = f"({self.expression('int', 1)} % 4 + 4) % 4"
        return self.pick(str(self.random.randrange(4)), wrapped)

    def leaf(self, kind):
        callable_ = [function for function in self.functions if function.result == kind]
        if callable_ and self.chance(0.12):
            return self.call(self.pick(*callable_))
        return self.literal(kind) if self.chance(0.4) else self.place(kind)

    def arguments(self, function):
        return ", ".join(
            self.place(kind) if "[" in kind or self.chance(0.7) else self.expression(kind, 1)
            for kind in function.parameters.values()
        )

    def call(self, function):
        return f"{function.name}({self.arguments(function)})"

    def arithmetic(self, kinds, depth, signs="++--**/%"):
        sign = self.pick(*signs)
        left, right = (self.expression(kind, depth - 1) for kind in kinds)
        if sign in "/%":
            safe = self.pick(self.number(-1), self.number(-3), "2", "3", "7") if kinds[1] == "int" else "3.0"
            right = self.pick(safe, safe, safe, safe, self.variable(kinds[1]))
        return f"({left} {sign} {right})"

    def braced(self, head, lines):
        return [f"{head} {self.OPEN}", *lines, self.CLOSE]

    def block(self, depth, most=4):
        outer = dict(self.variables)
        lines = [line for _ in range(self.random.randint(1, most)) for line in self.statement(depth)]
        self.variables = outer
        return lines

    def statement(self, depth):
        simple = (self.assignment, self.assignment, self.printing, self.printing, self.own_statement)
        if depth and self.chance(0.4):
            return self.pick(self.branch, self.while_loop, self.counted_loop, self.counted_loop)(depth - 1)
        return self.pick(*simple)()

    def assignment(self):
        kind = self.pick(*self.KINDS)
        target = self.place(kind)
        # Which comes first of a bad index and a fault on the right is not laid down.
        may_miss = re.search(r"\[[a-z]\w*\]$", target)
        return [
            self.ASSIGN.format(target, self.literal(kind) if may_miss else self.expression(kind, 3)) + ";"
        ]

    def printing(self):
        return self.show(*(self.expression(self.pick(*self.KINDS), 3) for _ in range(2)))

    def show_everything(self):
        return self.show(*(name for name, kind in self.variables.items() if kind in self.KINDS))

    def branch(self, depth):
        lines = self.braced(self.IF.format(self.expression("bool", 2)), self.block(depth, 2))
        return lines + (self.braced(self.ELSE, self.block(depth, 2)) if self.chance(0.5) else [])

    def bounds(self, falls):
        """Lines that set some variables up, then a start, a limit and a step."""
        direction = -1 if falls else 1
        start = self.pick(0, 0, 0, 1, -2, 3) if self.chance(0.85) else direction * (HIGHEST - 4)
        values = start, start + direction * self.pick(0, 2, 3, 4, 4, -1), direction * self.pick(1, 1, 1, 2, 3)
        lines, written = [], []
        for value in (*values[:2], self.pick(-values[2], 0) if self.chance(0.03) else values[2]):
            written.append(self.number(value))
            if value == 0 or self.chance(0.35):
                held = self.variable("int")
                if self.chance(0.5) or len(written) == 3:
                    lines.append(self.ASSIGN.format(held, written[-1]) + ";")
                    written[-1] = held
        return lines, *written

    def loop_body(self, counter, depth):
        self.counters.append(counter)
        lines = self.show(counter)
        if "int[]" in self.variables.values() and self.chance(0.15):
            lines += self.show(f"{self.variable('int[]')}[{counter}]")
        lines += self.block(depth, 2)
        self.counters.pop()
        return lines

    def stepping(self):
        """Lines that set a loop up, then its counter, first statement, condition and step."""
        counter, falls = self.variable("int"), self.chance(0.4)
        lines, start, limit, step = self.bounds(falls)
        moved = f"{counter} + {step}" if self.chance(0.6) else f"{counter} - ({self.MINUS}{step})"
        if falls and self.chance(0.5):
            moved = f"{counter} - {self.pick(1, 2)}"
        condition = f"{counter} {self.pick(*ORDER[2:] if falls else ORDER[:2])} {limit}"
        return (
            lines,
            counter,
            self.ASSIGN.format(counter, start),
            condition,
            self.ASSIGN.format(counter, moved),
        )

    def while_loop(self, depth):
        lines, counter, first, condition, step = self.stepping()
        body = [*self.loop_body(counter, depth), step + ";"]
        return [*lines, first + ";", *self.braced(self.WHILE.format(condition), body), *self.show(counter)]

    def nest(self, counters):
        """Loops inside each other, one for each counter, most of which make one pass."""
        if not counters:
            return self.block(2)
        counter, body = counters[0], self.nest(counters[1:])
        step = self.ASSIGN.format(counter, f"{counter} + 1") + ";"
        head = self.WHILE.format(f"{counter} < {2 if self.chance(0.06) else 1}")
        return [self.ASSIGN.format(counter, 0) + ";", *self.braced(head, [*body, step])]

    def deep_counters(self):
        """More than Python allows in one function. Nothing else can name them, so their loops end."""
        return [f"deep{level}" for level in range(self.random.randint(21, 45))] if self.chance(0.08) else []

    def main_body(self, deep):
        return [*self.block(2, 6), *self.nest(deep), *self.show_everything()]
